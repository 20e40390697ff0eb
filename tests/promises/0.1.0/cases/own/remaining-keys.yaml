name: remaining-keys
description: The keys that no case of a suite has.
case: {test_timer: 2}
flow:
  - ask: [class4invokeReq, v1993uniReq]
  - A -> B: {unidirectional: {context: any}, components: any, timeout: 1m}
  - B -> A:
      begin: {context: testing}
      transaction: second
      faults: {external: {form: indefinite}, pdu.2: {form: long}}
      components:
        - {invoke: localConsumerOperation, nudge: [uRejectReq, continueReq], faults: {parameter: {form: long}}}
  - A -> B: {continue: , transaction: second, components: [{reject: invoke, problem: 3}]}
  - B -> A: {end: , transaction: second, components: [{invoke: localConsumerOperation, linked: unused}]}
