format: 1
name: prepaid-call
description: A prepaid call that may be busy or unanswered, with a drawn length and its rounds of charging (CAMEL).
dictionary: camel
include: camel  # "tcaptain show parts/camel" prints the steps, the rules and more variables.
roles:
  ssf: {ssn: 146}
  scf: {ssn: 146}
variables:
  service_key: 300
  busy: 12%
  no_answer: 8%
  # Short, so that a trial is soon over. Real calls are nearer to 90s, with a grant of 600.
  mean_length: 2s
  granted: 15  # In tenths of a second, like the other times below
parts:
  failed_call:
    takes: {name: , event: , specific: omit, cause: }
    is:
      use: last_event
      name: <name>
      event: <event>
      leg: "02"
      cause: <specific>
      reports: {use: last_reports, tenths: 0, cause: <cause>}
      interrupts: $<name>_interrupts
      notifies: $<name>_notifies
  granting:
    takes: {more: omit}
    is:
      invoke: applyCharging
      from: scf
      with:
        aChBillingChargingCharacteristics:
          timeDurationCharging: {maxCallPeriodDuration: {example: 1}, releaseIfdurationExceeded: <more>}
whenever:
  - {use: armed, event: oCalledPartyBusy, mode: interrupted, note: busy_interrupts}
  - {use: armed, event: oCalledPartyBusy, mode: notifyAndContinue, note: busy_notifies}
  - {use: armed, event: oNoAnswer, mode: interrupted, note: no_answer_interrupts}
  - {use: armed, event: oNoAnswer, mode: notifyAndContinue, note: no_answer_notifies}
  # A sequence in phase 2, and later a boolean, whose "true" is sent as ff or as 01
  - {use: granting, more: {}, note: last_grant}
  - {use: granting, more: {raw: "8101ff"}, note: last_grant}
  - {use: granting, more: {raw: "810101"}, note: last_grant}
  - invoke: applyCharging
    from: scf
    with: {aChBillingChargingCharacteristics: {timeDurationCharging: {maxCallPeriodDuration: $granted}}}
  - use: rules
flow:
  - versions:
      use: phases
      flow:
        - {use: initial_dp, cell: "0003"}
        - use: instructions
          name: grant
          more_events:
            - {eventTypeBCSM: routeSelectFailure, monitorMode: notifyAndContinue, legID: {sendingSideID: "02"}}
            - {eventTypeBCSM: oCalledPartyBusy, monitorMode: interrupted, legID: {sendingSideID: "02"}}
            - {eventTypeBCSM: oNoAnswer, monitorMode: interrupted, legID: {sendingSideID: "02"}}
            - {eventTypeBCSM: oAbandon, monitorMode: notifyAndContinue, legID: {sendingSideID: "01"}}
          charging: {use: grant, tenths: $granted, optional: true}
          proceed: continue
        - pause: 100ms  # It rings.
        - choose:
            - share: $busy
              outcome: busy
              flow:
                - use: failed_call
                  name: busy
                  event: oCalledPartyBusy
                  specific: {optional: {oCalledPartyBusySpecificInfo: {busyCause: "8091"}}}
                  cause: "8091"
            - share: $no_answer
              outcome: no_answer
              flow: [{use: failed_call, name: no_answer, event: oNoAnswer, cause: "8093"}]
            - flow: [{use: answer}]
        # All three count from the answer, as a report does. The first grant may come after the answer.
        - set: {length: exponential($mean_length) / 100ms, used: 0, now: "min($length, 5)"}
        - pause: $now * 100ms
        - while: $charged and not $last_grant and $length > $used + $granted
          flow:
            - set: {used: $used + $granted}
            - pause: ($used - $now) * 100ms
            - set: {now: "max($now, $used)"}
            - ssf -> scf:
                name: report
                await:
                  - applyChargingReport:
                      timeDurationChargingResult:
                        partyToCharge: {example: {receivingSideID: "01"}}
                        timeInformation: {example: {timeIfNoTariffSwitch: $used}}
                        legActive: true
            - scf -> ssf: {name: next_grant, await: [{use: grant, tenths: $granted}]}
        - if: not $last_grant or $length <= $used + $granted
          flow:
            - set: {used: $length}
            - pause: ($used - $now) * 100ms
            - {use: disconnect, tenths: $used}
          else:  # The switch itself ends the call when the last grant has run out.
            - set: {used: $used + $granted}
            - pause: ($used - $now) * 100ms
            - ssf -> scf:
                name: last_report
                end:
                await: [{use: last_reports, tenths: $used, cause: "809f", expired: {by_version: {3 4: true}}}]
            - outcome: out_of_credit
  - {if: not $charged, flow: [{outcome: uncharged}]}
