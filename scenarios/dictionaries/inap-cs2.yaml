# No module of this set was at hand: it has the types of set 4, without the operations that came later.
format: 1
name: inap-cs2
description: INAP capability set 2, between SSF or SRF and SCF, ITU-T Q.1228 and ETSI EN 301 140-1.
extends: inap-cs4
without: [createOrRemoveTriggerData, setServiceProfile, sRFCallGap, callFiltering, monitorRouteRequest,
  monitorRouteReport]

contexts:
  cs2-ssf-scfGenericAC: 0.4.0.1.1.20.3.4
  cs2-ssf-scfAssistHandoffAC: 0.4.0.1.1.20.3.6
  cs2-ssf-scfServiceManagementAC: 0.4.0.1.1.20.3.7
  cs2-scf-ssfGenericAC: 0.4.0.1.1.20.3.8
  cs2-scf-ssfTrafficManagementAC: 0.4.0.1.1.20.3.10
  cs2-scf-ssfServiceManagementAC: 0.4.0.1.1.20.3.11
  cs2-srf-scfAC: 0.4.0.1.1.20.3.14
