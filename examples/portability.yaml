# A dictionary for an operator's own protocol (docs/dictionaries.md).
format: 1
name: portability
subsystems: [247]
contexts:
  lookup-v1: 2.999.1.1
operations:
  lookUp: {code: 1, argument: LookUpArg, result: Route}
errors:
  unknownNumber: {code: 1}
types:
  LookUpArg:
    sequence:
      number: "[0] address"
      urgency: "[1] Urgency optional"
  Urgency: {enumerated: {normal: 0, high: 1}}
  Route: {choice: {prefix: "[0] tbcd", notPorted: "[1] null"}}
