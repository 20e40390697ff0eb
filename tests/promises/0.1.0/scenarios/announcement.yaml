format: 1
name: announcement
description: An SCP seizes an intelligent peripheral and has it play an announcement (WIN SeizeResource, SRFDirective).
dictionary: ansi41
roles:
  scp: {ssn: 239}
  ip: {ssn: 240}
variables:
  announcement: "3f018100"
flow:
  - scp -> ip:
      query:
      components:
        - invoke: SeizeResource
          example: {PreferredLanguageIndicator: english, PrivateSpecializedResource: "01"}
  - ip -> scp:
      conversation: {permission: false}
      components:
        - result: SeizeResource
          with: {DestinationDigits: {example: "2125550198"}}
  # The call has reached that number.
  - ip -> scp:
      conversation: {permission: false}
      components:
        - invoke: InstructionRequest
  - scp -> ip:
      conversation: {permission: false}
      components:
        - invoke: SRFDirective
          example: {AnnouncementList: [$announcement]}
  - ip -> scp:
      conversation:
      components:
        - result: SRFDirective
  - scp -> ip:
      response:
      components:
        - result: InstructionRequest
