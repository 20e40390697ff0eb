format: 1
name: busy-hour
description: What an HLR is asked in the busy hour, by VLRs, gateway switches, SMS centres and services (MAP).
# The shares follow from what one subscriber is assumed to cause in that hour, 5 journeys in all. They are an estimate,
# not a measurement: copy this file and put in your own network's counts.
variables:
  msisdn: {from: "447700900000000", to: "447700900999999"}
  imsi: {from: "001010000000000", to: "001010000999999"}
  batch: 5
flow:
  - choose:
      # 1.6: 8 calls, messages and updates each use a vector, and a VLR fetches 5 at a time.
      - {share: 32%, outcome: send-auth-info, flow: [{play: send-auth-info, variables: {vectors: batch}}]}
      # 1.5: one message received, and half as many again for retries and senders that only look.
      - {share: 30%, outcome: sri-sm, flow: [{play: sri-sm}]}
      # 0.75 calls received.
      - {share: 15%, outcome: mt-call, flow: [{play: mt-call}]}
      # 0.4 moves to a VLR that is handed the vectors, and 0.3 arrivals at one that must fetch them.
      - {share: 8%, outcome: update-location, flow: [{play: update-location}]}
      - {share: 6%, outcome: attach, flow: [{play: attach}]}
      # 0.3: a prepaid platform looks up 2 in 5 of the calls received.
      - {share: 6%, outcome: any-time-interrogation, flow: [{play: any-time-interrogation}]}
      # 0.1 phones that have been off for long, and 0.05 that ask about their forwarding.
      - {share: 2%, outcome: purge-ms, flow: [{play: purge-ms}]}
      - {share: 1%, outcome: interrogate-ss, flow: [{play: interrogate-ss}]}
