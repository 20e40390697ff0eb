# Serves every capability set: a dialogue's context chooses one. Each set holds those before it, so without such a
# context the types are those of set 4.
format: 1
name: inap
description: Intelligent Network Application Part, capability sets 1 to 4.
extends: inap-cs4
subsystems: [12, 106, 241]

versions:
  inap-cs1: ["cs1-*"]
  inap-cs2: ["cs2-*"]

contexts:
  cs1-ssp-to-scp: 0.4.0.1.1.1.0.0
  cs1-assist-handoff-ssp-to-scp: 0.4.0.1.1.1.1.0
  cs1-ip-to-scp: 0.4.0.1.1.1.2.0
  cs1-scp-to-ssp: 0.4.0.1.1.1.3.0
  cs1-scp-to-ssp-traffic-management: 0.4.0.1.1.1.4.0
  cs1-scp-to-ssp-service-management: 0.4.0.1.1.1.5.0
  cs1-ssp-to-scp-service-management: 0.4.0.1.1.1.6.0
  cs2-ssf-scfGenericAC: 0.4.0.1.1.20.3.4
  cs2-ssf-scfAssistHandoffAC: 0.4.0.1.1.20.3.6
  cs2-ssf-scfServiceManagementAC: 0.4.0.1.1.20.3.7
  cs2-scf-ssfGenericAC: 0.4.0.1.1.20.3.8
  cs2-scf-ssfTrafficManagementAC: 0.4.0.1.1.20.3.10
  cs2-scf-ssfServiceManagementAC: 0.4.0.1.1.20.3.11
  cs2-srf-scfAC: 0.4.0.1.1.20.3.14
  id-ac-ssf-scfGenericAC: 0.0.17.1248.3.4.0
  id-ac-ssf-scfDPSpecificAC: 0.0.17.1248.3.5.0
  id-ac-ssf-scfAssistHandoffAC: 0.0.17.1248.3.6.0
  id-ac-ssf-scfServiceManagementAC: 0.0.17.1248.3.7.0
  id-ac-scf-ssfGenericAC: 0.0.17.1248.3.8.0
  id-ac-scf-ssfDPSpecificAC: 0.0.17.1248.3.9.0
  id-ac-scf-ssfINTrafficManagementAC: 0.0.17.1248.3.10.0
  id-ac-scf-ssfServiceManagementAC: 0.0.17.1248.3.11.0
  id-ac-scf-ssfStatusReportingAC: 0.0.17.1248.3.12.0
  id-ac-scf-ssfTriggerManagementAC: 0.0.17.1248.3.13.0
  id-ac-scf-ssfRouteMonitoringAC: 0.0.17.1248.3.33.0
  id-ac-ssf-scfRouteMonitoringAC: 0.0.17.1248.3.34.0
  id-ac-scf-ssfTrafficManagementAC: 0.0.17.1248.3.35.0
  id-ac-srf-scfAC: 0.0.17.1248.3.14.0

types:
  ApplyChargingArg: {fields: {sendCalculationToSCPIndication: "[1] boolean optional foreign before=partyToCharge"}}
