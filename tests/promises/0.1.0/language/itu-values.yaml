format: 1
name: values
description: Every way to write a value.
tcap: itu
dictionary: every-type.yaml
roles: {client: {ssn: 247}, server: {ssn: 248}}
variables:
  fixed: "001010000000001"
  key: [10, 20, 30]
  msisdn: {from: "0447700900098", to: "0447700900101"}
  listed: {values: ["447700900007", "447700900008"], order: sequential}
  drawn: {values: [7, 7], order: random}
  fed: "447700900555"
flow:
  - client -> server:
      begin: {context: first-v1, version: false, user_information: "280b0603883701a0040402cafe"}
      name: question
      components:
        - invoke: leaves
          with:
            {flag: true, count: -129, nothing: true, octets: "0x0A:1f", bits: "1010", oid: 2.999.1, text: "$$5",
             gsm7: "*100#", level: high, offset: -2, opaque: "0500", open: "020101", long: {hex: "010203"},
             extra: "9f320101"}
        - invoke: numbers
          id: 9
          with:
            imsi: $fixed
            address: $msisdn
            national: "+44 (7700) 900-001"
            called: {digits: "07700900001", nature: national, plan: 2, indicators: 0x80}
            calling: $listed
            generic: {digits: $fed, qualifier: 6, nature: subscriber}
        - invoke: 2.999.3
          with:
            {application: 0x2a, private: $drawn, universal: "12", wrapped: {example: 1}, contained: {key: $key},
             reason: {kind: high}, list: [{kind: 5}, {note: hi}], bag: [1, 2], retagged: {raw: "d40101"}}
        - invoke: ansiLeaves
          with:
            {Min: "2125550123", Esn: "138-01193046", Switch: "13824-1", Billing: {mscid: "13824-1", id: 77, segment: 2},
             Node: "hlr/1-2-3/6", Right: "01", Member: "02",
             dialled: {digits: "*72", type: routing, nature: international, plan: e212, encoding: bcd, filler: 15}}
        - {invoke: ansiLeaves, example: {Min: {omit: true}, Esn: 8a123456, dialled: {digits: "12", encoding: ia5}}}
        - {invoke: 77, with: {raw: "04020102"}}
  - server -> client:
      end: {context: second-v1}
      timeout: 1m
      components:
        - {result: numbers, with: {number: $msisdn, key: $key}}
        - {result: leaves}
