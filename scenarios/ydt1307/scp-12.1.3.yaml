format: 1
name: ydt1307/scp-12.1.3
description: The SCP accepts the error ResourceShortage to SeizeResource, and denies the call.
dictionary: ansi41
include: win
case:
  tester: [SSP, IP]
  under_test: SCP
flow:
  - {use: originate, service: announcement}
  - {use: seize, with: {PreferredLanguageIndicator: {example: chinese}, PrivateSpecializedResource: {example: "01"}}}
  - IP -> SCP: {response: , components: [{error: ResourceShortage}]}
  - {use: deny}
