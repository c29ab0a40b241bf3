import { createContext, use, useId, type ComponentProps, type ReactNode } from 'react';
import { explain } from './api';
import { fieldErrors, type FieldErrors } from './generated/schematics.client.ts';

const Faults = createContext<FieldErrors>({});

interface FormProps {
  title: string;
  /** Where Cancel leads. */
  back: string;
  saving: { error: Error | null; isPending: boolean };
  /** What was found before any request. */
  faults?: FieldErrors | undefined;
  onSave: (read: (name: string) => string) => void;
  children: ReactNode;
}

/** Shows each of the server's messages at its field. A field's name is its path in the JSON. */
export function Form({ title, back, saving, faults = fieldErrors(saving.error), onSave, children }: FormProps) {
  return (
    <form
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        const data = new FormData(event.currentTarget);
        onSave((name) => String(data.get(name)));
      }}
    >
      <h2>{title}</h2>
      <Faults value={faults}>{children}</Faults>
      {saving.error && Object.keys(faults).length === 0 && <p role="alert">{explain(saving.error)}</p>}
      <p className="actions">
        <button className="button" disabled={saving.isPending}>
          Save
        </button>
        <a href={back}>Cancel</a>
      </p>
    </form>
  );
}

type FieldProps = ComponentProps<'input'> & { name: string; label: string; half?: boolean };

/** An input; or with `choices`, which are labels by value, a select box. */
export function Field({ name, label, half, choices, ...input }: FieldProps & { choices?: Record<string, string> }) {
  const fault = use(Faults)[name]?.[0];
  const faultId = useId();
  const control = { name, 'aria-invalid': fault !== undefined, 'aria-describedby': fault && faultId };
  return (
    <div className={half ? 'half' : undefined}>
      <label>
        {label}
        {choices ? (
          <select {...control}>
            {Object.entries(choices).map(([value, text]) => (
              <option key={value} value={value}>
                {text}
              </option>
            ))}
          </select>
        ) : (
          <input {...control} {...input} />
        )}
      </label>
      {fault && (
        <span id={faultId} role="alert">
          {fault}
        </span>
      )}
    </div>
  );
}
