# A dictionary with every key, form and built-in type.
format: 1
name: every-type
description: Every way to define a type.
tcap: itu
subsystems: [247]
contexts:
  first-v1: 2.999.1.1
  second-v1: 2.999.1.2
operations:
  leaves: {code: 1, argument: Leaves, result: Answer}
  numbers: {code: 2, argument: Numbers, result: Answer}
  structures: {code: 2.999.3, argument: Structures}
  ansiLeaves: {code: 4, argument: {parameters: [Min*, Esn, Switch, Billing, Node, dialled: Digits, Either, Group]}}
  echo: {code: 5, argument: Answer, result: Answer}
errors:
  refused: {code: 1, parameter: Reason}
  global: {code: 2.999.4}
types:
  Leaves:
    sequence:
      flag: boolean
      count: integer
      nothing: "null"
      octets: "[0] octets"
      bits: "[1] bits"
      oid: "[2] oid"
      text: "[3] text"
      gsm7: "[4] gsm7"
      level: "[5] Level"
      offset: "[6] Offset"
      opaque: "[7] opaque"
      open: "[8] any"
      absent: "[9] octets optional"
      long: "[300] Pair optional"
  Level: {type: unsigned, size: 2, names: {low: 1, high: 513}, values: [1..11, 32..38]}
  Offset: {type: signed, size: 2, values: 0..63}
  Pair: {type: octets, size: 2}
  Numbers:
    set:
      imsi: "[0] tbcd"
      address: "[1] address optional"
      national: "[2] National optional"
      called: "[3] called_number optional"
      calling: "[4] calling_number optional"
      generic: "[5] generic_number optional"
  National: {type: address, defaults: {nature: national}}
  Structures:
    sequence:
      application: "[APPLICATION 5] integer"
      private: "[PRIVATE 5] integer"
      universal: "[UNIVERSAL 18] text"
      wrapped: "[0] explicit integer"
      contained: "[1] containing Answer"
      reason: "[2] Reason"
      list: "[3] Reasons"
      bag: Bag
      retagged: Retagged
  Reason: {choice: {kind: Kind, note: "[0] text"}}
  Kind: {enumerated: {normal: 0, high: 1}}
  Reasons: {sequence_of: Reason, size: 1..}
  Bag: {set_of: integer, size: 1..4}
  Retagged: {type: octets, tag: PRIVATE 20}
  Answer: {sequence: {number: "[0] address optional", key: "[1] integer optional", text: "[2] text optional"}}
  Min: {tag: 8, type: min}
  Esn: {tag: 9, type: esn}
  Switch: {tag: 21, type: mscid}
  Billing: {tag: 1, type: billing_id}
  Node: {tag: 32, type: pc_ssn}
  Digits: {tag: 4, type: ansi_digits, defaults: {type: dialed}}
  Either: {choice: {Left: "[40] octets", Right: "[41] octets"}}
  Group: {parameters: [Member]}
  Member: {tag: 42, type: octets}
