format: 1
name: insert-subscriber-data
description: The HLR changes a subscriber's profile in the VLR (MAP InsertSubscriberData).
dictionary: map
include: map
roles: {hlr: {ssn: 6}, vlr: {ssn: 7}}
variables:
  imsi: {from: "001010000000000", to: "001010000999999"}
  vlr: "447700900003"
  map_version: 3
whenever:
  - {invoke: insertSubscriberData, from: hlr, answer: result}
flow:
  - versions:
      try: [3, 2, 1]
      first: $map_version
      flow:
        - hlr -> vlr:
            begin: {use: context, name: subscriberDataMngtContext-v<version>}
            to: {routed_gt: $vlr}
            await:
              - invoke: insertSubscriberData
                example: {imsi: $imsi, provisionedSS: [{ss-Data: {ss-Code: cw, ss-Status: "05"}}]}
        # Only the HLR knows whether more follows, so it ends the dialogue unless the VLR has.
        - vlr -> hlr: {continue_or_end: , await: [{result: insertSubscriberData}]}
        - hlr -> vlr: {end: }
