name: Branch
meta: { resourceName: branches }
constants: { OPEN: 1, CLOSED: 0 }
references: { Address: address.json }
attributes:
  id: key
  state: { type: enum, valueType: number, values: [OPEN, CLOSED], constant: true }
  address: { type: reference, reference: Address }
