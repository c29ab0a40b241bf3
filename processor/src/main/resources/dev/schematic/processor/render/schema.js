/*:: export type PrimaryKey = string | string[];

export type Metadata = { [key: string]: unknown };

export type SchemaMap = { [name: string]: Schema };

export interface Polymorph {
  keySuffix: string;
  type: string;
  typeSuffix: string;
}

export interface Relation {
  attribute: string;
  collection: boolean;
  relation: string;
  schema: Schema;
  polymorph?: Polymorph;
} */

/** Describes a resource: its name, its key, its attributes and its relations to others. */
export default class Schema/*:: <_Entity = unknown> */ {
  static HAS_ONE = 'hasOne';
  static HAS_MANY = 'hasMany';
  static BELONGS_TO = 'belongsTo';
  static BELONGS_TO_MANY = 'belongsToMany';
  static MORPH_TO = 'morphTo';

  resourceName/*: string */;
  primaryKey/*: PrimaryKey */;
  metadata/*: Metadata */;
  attributes/*: string[] */ = [];
  relations/*: Relation[] */ = [];
  relationTypes/*: { [attribute: string]: string } */ = {};

  /** The metadata may stand in place of the primary key, which is then `id`. */
  constructor(resourceName/*: string */, primaryKey/*: PrimaryKey | Metadata */ = 'id', metadata/*: Metadata */ = {}) {
    this.resourceName = resourceName;
    if (typeof primaryKey === 'string' || Array.isArray(primaryKey)) {
      this.primaryKey = primaryKey;
      this.metadata = metadata;
    } else {
      this.primaryKey = 'id';
      this.metadata = primaryKey ?? metadata;
    }
  }

  addAttributes(attributes/*: string[] */) {
    this.attributes = Array.from(new Set([...this.attributes, ...attributes]));
    return this;
  }

  addRelation(attribute/*: string */, schema/*: Schema */, relation/*: string */, polymorph/*:: ?: Polymorph */) {
    if (!(schema instanceof Schema)) {
      throw new TypeError(`The relation "${attribute}" must lead to a Schema.`);
    }
    const earlier = this.relations.find((other) => other.attribute === attribute);
    if (earlier && earlier.relation !== relation) {
      throw new Error(`The relation "${attribute}" is ${earlier.relation}, so it cannot be ${relation} too.`);
    }
    const collection = relation === Schema.HAS_MANY || relation === Schema.BELONGS_TO_MANY;
    this.relations.push({ attribute, collection, relation, schema, ...(polymorph && { polymorph }) });
    this.relationTypes = { ...this.relationTypes, [attribute]: relation };
    return this.addAttributes([attribute]);
  }

  addRelations(schemas/*: SchemaMap */, relation/*: string */) {
    for (const [attribute, schema] of Object.entries(schemas)) {
      this.addRelation(attribute, schema, relation);
    }
    return this;
  }

  hasOne(schemas/*: SchemaMap */) {
    return this.addRelations(schemas, Schema.HAS_ONE);
  }

  hasMany(schemas/*: SchemaMap */) {
    return this.addRelations(schemas, Schema.HAS_MANY);
  }

  belongsTo(schemas/*: SchemaMap */) {
    return this.addRelations(schemas, Schema.BELONGS_TO);
  }

  belongsToMany(schemas/*: SchemaMap */) {
    return this.addRelations(schemas, Schema.BELONGS_TO_MANY);
  }

  /** Relates `attribute` to one of several resources, each under the name that its type property holds. */
  morphTo(schemas/*: SchemaMap */, attribute/*: string */, typeSuffix = '_type', keySuffix = '_id') {
    for (const [type, schema] of Object.entries(schemas)) {
      this.addRelation(attribute, schema, Schema.MORPH_TO, { keySuffix, type, typeSuffix });
    }
    return this;
  }

  /** The short form: a schema stands for `hasOne`, and a schema in an array for `hasMany`. */
  define(relations/*: { [attribute: string]: Schema | [Schema] } */) {
    for (const [attribute, target] of Object.entries(relations)) {
      if (Array.isArray(target)) {
        this.addRelation(attribute, target[0], Schema.HAS_MANY);
      } else {
        this.addRelation(attribute, target, Schema.HAS_ONE);
      }
    }
    return this;
  }
}
