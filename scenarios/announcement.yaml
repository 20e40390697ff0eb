format: 1
name: announcement
description: An SCP seizes an intelligent peripheral and has it play an announcement (WIN SeizeResource, SRFDirective).
dictionary: ansi41
roles: {scp: {ssn: 239}, ip: {ssn: 240}}
variables:
  announcement: "3f018100"
  ip: "2125550111"
whenever:
  - {invoke: SRFDirective, from: scp, answer: result}  # Any further one
  - {invoke: ResetTimer}
flow:
  - scp -> ip:
      query:
      to: {routed_gt: $ip}
      components: [{invoke: SeizeResource, example: {PreferredLanguageIndicator: english, PrivateSpecializedResource: "01"}}]
  - ip -> scp:
      conversation: {permission: false}
      await: [{result: SeizeResource, with: {DestinationDigits: {example: "2125550198"}}}]
  # The call has reached that number.
  - ip -> scp: {conversation: {permission: false}, await: [InstructionRequest]}
  - scp -> ip:
      conversation: {permission: false}
      await: [{invoke: SRFDirective, example: {AnnouncementList: [$announcement]}}]
  - ip -> scp: {conversation: , await: [{result: SRFDirective}]}
  - scp -> ip: {response_or_conversation: , await: [{result: InstructionRequest}]}
