format: 1
name: mo-forward-sm
description: A switch hands a subscriber's short message to the SMS centre (MAP MO-ForwardSM).
dictionary: map
roles:
  msc: {ssn: 8}
  smsc: {ssn: 8}
variables:
  msisdn: {from: "447700900000", to: "447700900999"}
  imsi: {from: "001010000000000", to: "001010000000999"}
  smsc: "447700900001"
  # SMS-SUBMIT (3GPP TS 23.040 9.2.2.2) to 447700900500, valid for a day: "Hello".
  submit_tpdu: "11 00 0c91447700095000 00 00 a7 05 c8329bfd06"
flow:
  - msc -> smsc:
      begin: {context: shortMsgMO-RelayContext-v3}
      components:
        - invoke: mo-ForwardSM
          example:
            sm-RP-DA: {serviceCentreAddressDA: $smsc}
            sm-RP-OA: {msisdn: $msisdn}
            sm-RP-UI: $submit_tpdu
            imsi: $imsi
  - smsc -> msc:
      end:
      components:
        - result: mo-ForwardSM
