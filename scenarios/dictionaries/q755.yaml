format: 1
name: q755
description: The TC test responder and its test management protocol, ITU-T Q.755.2.
subsystems: [14]

contexts:
  testing: 0.0.17.755.5.1.1
  # Ours: a later version, to which tcaptain's responder answers with "testing".
  negotiable: 0.0.17.755.5.1.2
  unsupported: 0.0.17.755.99.1.1

operations:
  localConsumerOperation: {code: 0, argument: TMP-PDU, result: TMP-PDU}
  class1SupplierOperation: {code: 1, argument: TMP-PDU, result: TMP-PDU}
  class2SupplierOperation: {code: 2, argument: TMP-PDU}
  class3SupplierOperation: {code: 3, argument: TMP-PDU, result: TMP-PDU}
  class4SupplierOperation: {code: 4, argument: TMP-PDU}
  globalConsumerOperation: {code: 0.0.17.755.1.1, argument: TMP-PDU, result: TMP-PDU}
  globalSupplierOperation: {code: 0.0.17.755.1.2, argument: TMP-PDU, result: TMP-PDU}
  # Ours: one that the node does not have.
  unknownOperation: {code: 99}

errors:
  localConsumerError: {code: 1, parameter: TMP-PDU}
  localSupplierError: {code: 2, parameter: TMP-PDU}
  globalConsumerError: {code: 0.0.17.755.2.1, parameter: TMP-PDU}
  globalSupplierError: {code: 0.0.17.755.2.2, parameter: TMP-PDU}
  unknownError: {code: 99}

types:
  TMP-PDU:
    choice:
      testInit: "[0] TestInit"
      testContinue: "[1] CommandSequence"
      testDataEcho: "[2] explicit UserData"
  TestInit:
    sequence:
      timeout: integer optional
      commands: CommandSequence
  CommandSequence: {sequence_of: TestCommand}
  TestCommand:
    choice:
      wait: "[0] explicit DialogueReference"
      action: "[1] ActionInfo"
  DialogueReference:
    choice:
      unspecified: "null"
      dialogue: integer
  ActionInfo:
    sequence:
      service: ServiceType
      dialogueReference: DialogueReference optional
      to-be-echoed: UserData optional
  UserData:
    choice:
      simple: octets
      complex: "[0] opaque"
  ServiceType:
    enumerated:
      v1988uniReq: 10
      v1993uniReq: 11
      v1988beginReq: 12
      v1993beginReq: 13
      continueReq: 14
      basicEndReq: 15
      localEndReq: 16
      uAbortReq: 17
      class1invokeReq: 21
      class2invokeReq: 22
      class3invokeReq: 23
      class4invokeReq: 24
      linkedInvokeReq: 25
      resultNlReq: 26
      resultLReq: 27
      uErrorReq: 28
      uCancelReq: 29
      uRejectReq: 30
