format: 1
name: purge-ms
description: A VLR tells the HLR that it has dropped an idle subscriber (MAP PurgeMS).
dictionary: map
roles: {vlr: {ssn: 7}, hlr: {ssn: 6}}
variables:
  imsi: {from: "001010000000000", to: "001010000999999"}
  vlr: "447700900003"
  map_version: 3
flow:
  - versions:
      try: [3, 2]
      first: $map_version
      flow:
        - vlr -> hlr:
            begin: {context: msPurgingContext-v<version>}
            to: {routed_imsi: $imsi}
            await: [{invoke: purgeMS, example: {imsi: $imsi, vlr-Number: $vlr}}]
        - hlr -> vlr: {end: , await: [{result: purgeMS, example: {by_version: {3: {freezeTMSI: true}}}}]}
