format: 1
name: check-imei
description: A switch asks the equipment register about a phone (MAP CheckIMEI).
dictionary: map
include: map
roles: {msc: {ssn: 8}, eir: {ssn: 9}}
variables:
  # The last digit is a spare, sent as 0 (TS 23.003 6.2.1).
  imei: ["001010000000010", "001010000000020", "001010000000030"]
  eir: "447700900007"
  map_version: 3
flow:
  - versions:
      try: [3, 2, 1]
      first: $map_version
      flow:
        - msc -> eir:
            begin: {use: context, name: equipmentMngtContext-v<version>}
            to: {routed_gt: $eir}
            await:
              - invoke: checkIMEI
                example: {by_version: {3: {imei: $imei, requestedEquipmentInfo: "10"}, 2 1: $imei}}
        - eir -> msc:
            end:
            await:
              - result: checkIMEI
                with: {by_version: {3: {equipmentStatus: {example: permittedListed}}, 2 1: {example: permittedListed}}}
