format: 1
name: inap-cs4
description: INAP capability set 4, which holds set 3, between SSF or SRF and SCF, ITU-T Q.1248.
extends: standard/inap-cs4
without: [contexts]  # A branch, and no context

operations:
  releaseCall: {argument: ReleaseCall}

types:
  ReleaseCall: {type: Cause, also: ReleaseCallArg}  # The usual alternative, written as in capability set 1
  ExtensionField: {fields: {value: "[1] any"}}  # Without the module's example

  # `or_hex` marks what release 0.1 knew only as octets, so that its files and JSON keep their meaning.
  Extensions: Extensions or_hex
  ConnectArg: {or_hex: [travellingClassMark]}
  EventSpecificInformationBCSM: {or_hex: [oNoAnswerSpecificInfo, oAnswerSpecificInfo, oMidCallSpecificInfo,
    tNoAnswerSpecificInfo, tAnswerSpecificInfo, tMidCallSpecificInfo]}
  VariablePart: {or_hex: [number]}
