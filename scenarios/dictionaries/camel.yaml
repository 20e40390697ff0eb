# Serves every phase: a dialogue's context chooses one. Without such a context the types hold the fields of all phases,
# and follow phase 2 where the phases give a tag different meanings.
format: 1
name: camel
description: CAMEL Application Part, 3GPP TS 29.078, phases 1 to 4.
extends: [camel-v4, parts/camel-phase-2]
subsystems: [146, 252]

versions:
  camel-v1: ["CAP-v1-*"]
  camel-v2: ["CAP-v2-*"]
  camel-v3: ["cap3-*", "cap-g*"]
  camel-v4: ["cap4-*", "capssf-*", "capscf-*", gsmSRF-gsmSCF-ac]

contexts:
  CAP-v1-gsmSSF-to-gsmSCF-AC: 0.4.0.0.1.0.50.0
  CAP-v2-gsmSSF-to-gsmSCF-AC: 0.4.0.0.1.0.50.1
  CAP-v2-assist-gsmSSF-to-gsmSCF-AC: 0.4.0.0.1.0.51.1
  CAP-v2-gsmSRF-to-gsmSCF-AC: 0.4.0.0.1.0.52.1
  cap3-ssf-scfGenericAC: 0.4.0.0.1.21.3.4
  cap3-ssf-scfAssistHandoffAC: 0.4.0.0.1.21.3.6
  cap3-gsmSRF-gsmSCF-ac: 0.4.0.0.1.20.3.14
  cap3-gprssf-scfAC: 0.4.0.0.1.21.3.50
  cap3-gsmscf-gprsssfAC: 0.4.0.0.1.21.3.51
  cap3-sms-AC: 0.4.0.0.1.21.3.61
  capssf-scfGenericAC: 0.4.0.0.1.23.3.4
  capssf-scfAssistHandoffAC: 0.4.0.0.1.23.3.6
  capscf-ssfGenericAC: 0.4.0.0.1.23.3.8
  gsmSRF-gsmSCF-ac: 0.4.0.0.1.22.3.14
  cap4-sms-AC: 0.4.0.0.1.23.3.61

operations:
  specializedResourceReport: {argument: SpecializedResourceReport}

types:
  SpecializedResourceReport: {type: SpecializedResourceReportArg, also: "null"}
  # Phases 1 and 2 have no callGap, so nothing says which of its fields their nodes need.
  CallGapArg: {fields: {gapCriteria: "[0] GapCriteria optional"}}
