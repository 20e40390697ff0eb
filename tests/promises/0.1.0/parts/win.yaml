format: 1
description: What the cases of YD/T 1307 share. An invoke's abbreviation is in capitals, and its result's is not.

variables:
  call: 77
  resource: $win.numbers.resource

parts:
  # The parameters of invokes. An example must be there, with any value.
  ORREQ:
    takes: {who: barred, number: $win.numbers.called}
    is:
      BillingID: {example: {mscid: $win.switch.MSCID, id: $call}}
      Digits: <number>
      ElectronicSerialNumber: $subscribers.<who>.esn
      MSCID: {example: $win.switch.MSCID}
      MobileIdentificationNumber: $subscribers.<who>.min
      OriginationTriggers: {example: $win.switch.OriginationTriggers}
      TransactionCapability: {example: $win.switch.TransactionCapability}
      LocationAreaID: {example: $win.switch.LocationAreaID}
      PreferredLanguageIndicator: {example: $win.switch.PreferredLanguageIndicator}
      ServingCellID: {example: $win.switch.ServingCellID}
      TriggerType: {example: All_Calls}
      WINCapability: {example: $win.switch.WINCapability}
  ANLYZD:
    takes: {who: barred, number: $win.numbers.called}
    is:
      BillingID: {example: {mscid: $win.switch.MSCID, id: $call}}
      Digits: <number>
      MSCID: {example: $win.switch.MSCID}
      MobileIdentificationNumber: $subscribers.<who>.min
      TransactionCapability: {example: $win.switch.TransactionCapability}
      TriggerType: {example: Specific_Called_Party_Digit_String}
      WINCapability: {example: $win.switch.WINCapability}
  ANLYZD_full:
    takes: {who: routed, number: $win.numbers.called}
    is:
      use: ANLYZD
      who: <who>
      number: <number>
      CallingPartyName: {example: $win.details.CallingPartyName}
      CallingPartyNumberDigits1: {example: $win.details.CallingPartyNumberDigits1}
      CallingPartyNumberDigits2: {example: $win.details.CallingPartyNumberDigits2}
      CallingPartySubaddress: {example: $win.details.CallingPartySubaddress}
      ConferenceCallingIndicator: {example: $win.details.ConferenceCallingIndicator}
      ElectronicSerialNumber: $subscribers.<who>.esn
      LocationAreaID: {example: $win.switch.LocationAreaID}
      MobileDirectoryNumber: {example: $subscribers.<who>.mdn}
      MSCIdentificationNumber: {example: $win.switch.MSCIdentificationNumber}
      OneTimeFeatureIndicator: {example: $win.details.OneTimeFeatureIndicator}
      PreferredLanguageIndicator: {example: $win.switch.PreferredLanguageIndicator}
      RedirectingNumberDigits: {example: $win.details.RedirectingNumberDigits}
      RedirectingPartyName: {example: $win.details.RedirectingPartyName}
      RedirectingSubaddress: {example: $win.details.RedirectingSubaddress}
      ServingCellID: {example: $win.switch.ServingCellID}
      SystemMyTypeCode: {example: $win.switch.SystemMyTypeCode}
      TerminationAccessType: {example: $win.details.TerminationAccessType}
  FAVAIL:
    takes: {who: barred}
    is:
      BillingID: {example: {mscid: $win.switch.MSCID, id: $call}}
      MSCID: {example: $win.switch.MSCID}
      TransactionCapability: {example: $win.switch.TransactionCapability}
      TriggerType: Terminating_Resource_Available
      WINCapability: {example: $win.switch.WINCapability}
      MobileIdentificationNumber: $subscribers.<who>.min
  FAVAIL_full:
    takes: {who: grouped}
    is:
      use: FAVAIL
      who: <who>
      CallingPartyName: {example: $win.details.CallingPartyName}
      CallingPartyNumberDigits1: {example: $win.details.CallingPartyNumberDigits1}
      CallingPartyNumberDigits2: {example: $win.details.CallingPartyNumberDigits2}
      CallingPartySubaddress: {example: $win.details.CallingPartySubaddress}
      ElectronicSerialNumber: $subscribers.<who>.esn
      GroupInformation: {example: $win.details.GroupInformation}
      LegInformation: {example: $win.details.LegInformation}
      LocationAreaID: {example: $win.switch.LocationAreaID}
      MobileDirectoryNumber: {example: $subscribers.<who>.mdn}
      MSCIdentificationNumber: {example: $win.switch.MSCIdentificationNumber}
      OneTimeFeatureIndicator: {example: $win.details.OneTimeFeatureIndicator}
      PilotBillingID: {example: $win.details.PilotBillingID}
      PilotNumber: {example: $win.details.PilotNumber}
      PreferredLanguageIndicator: {example: $win.switch.PreferredLanguageIndicator}
      RedirectingNumberDigits: {example: $win.details.RedirectingNumberDigits}
      RedirectingPartyName: {example: $win.details.RedirectingPartyName}
      RedirectingSubaddress: {example: $win.details.RedirectingSubaddress}
      ServingCellID: {example: $win.switch.ServingCellID}
      SystemMyTypeCode: {example: $win.switch.SystemMyTypeCode}
      TerminationAccessType: {example: $win.details.TerminationAccessType}
  TBUSY:
    takes: {who: barred}
    is:
      BillingID: {example: {mscid: $win.switch.MSCID, id: $call}}
      MSCID: {example: $win.switch.MSCID}
      MobileIdentificationNumber: $subscribers.<who>.min
      TransactionCapability: {example: $win.switch.TransactionCapability}
      TriggerType: T_Busy
      WINCapability: {example: $win.switch.WINCapability}
  TBUSY_full:
    takes: {who: grouped}
    is:
      use: TBUSY
      who: <who>
      CallingPartyNumberDigits1: {example: $win.details.CallingPartyNumberDigits1}
      CallingPartyNumberDigits2: {example: $win.details.CallingPartyNumberDigits2}
      CallingPartySubaddress: {example: $win.details.CallingPartySubaddress}
      ElectronicSerialNumber: $subscribers.<who>.esn
      GroupInformation: {example: $win.details.GroupInformation}
      LegInformation: {example: $win.details.LegInformation}
      LocationAreaID: {example: $win.switch.LocationAreaID}
      MobileDirectoryNumber: {example: $subscribers.<who>.mdn}
      MSCIdentificationNumber: {example: $win.switch.MSCIdentificationNumber}
      OneTimeFeatureIndicator: {example: $win.details.OneTimeFeatureIndicator}
      PilotBillingID: {example: $win.details.PilotBillingID}
      PilotNumber: {example: $win.details.PilotNumber}
      PreferredLanguageIndicator: {example: $win.switch.PreferredLanguageIndicator}
      RedirectingNumberDigits: {example: $win.details.RedirectingNumberDigits}
      RedirectingSubaddress: {example: $win.details.RedirectingSubaddress}
      RedirectionReason: {example: busy}
      ServingCellID: {example: $win.switch.ServingCellID}
      SystemMyTypeCode: {example: $win.switch.SystemMyTypeCode}
      TerminationAccessType: {example: $win.details.TerminationAccessType}
  TNOANS:
    takes: {who: barred}
    is:
      BillingID: {example: {mscid: $win.switch.MSCID, id: $call}}
      MSCID: {example: $win.switch.MSCID}
      MobileIdentificationNumber: $subscribers.<who>.min
      TransactionCapability: {example: $win.switch.TransactionCapability}
      TriggerType: T_No_Answer
      WINCapability: {example: $win.switch.WINCapability}
  TNOANS_full:
    takes: {who: grouped}
    is:
      use: TNOANS
      who: <who>
      CallingPartyNumberDigits1: {example: $win.details.CallingPartyNumberDigits1}
      CallingPartyNumberDigits2: {example: $win.details.CallingPartyNumberDigits2}
      CallingPartySubaddress: {example: $win.details.CallingPartySubaddress}
      ElectronicSerialNumber: $subscribers.<who>.esn
      GroupInformation: {example: $win.details.GroupInformation}
      LegInformation: {example: $win.details.LegInformation}
      LocationAreaID: {example: $win.switch.LocationAreaID}
      MobileDirectoryNumber: {example: $subscribers.<who>.mdn}
      MSCIdentificationNumber: {example: $win.switch.MSCIdentificationNumber}
      OneTimeFeatureIndicator: {example: $win.details.OneTimeFeatureIndicator}
      PilotBillingID: {example: $win.details.PilotBillingID}
      PilotNumber: {example: $win.details.PilotNumber}
      PreferredLanguageIndicator: {example: $win.switch.PreferredLanguageIndicator}
      RedirectingNumberDigits: {example: $win.details.RedirectingNumberDigits}
      RedirectingSubaddress: {example: $win.details.RedirectingSubaddress}
      RedirectionReason: {example: noAnswer}
      ServingCellID: {example: $win.switch.ServingCellID}
      SystemMyTypeCode: {example: $win.switch.SystemMyTypeCode}
      TerminationAccessType: {example: $win.details.TerminationAccessType}
  FEATREQ:
    takes: {who: barred}
    is:
      Digits: $win.numbers.feature
      ElectronicSerialNumber: $subscribers.<who>.esn
      MobileIdentificationNumber: $subscribers.<who>.min
      TransactionCapability: {example: $win.switch.TransactionCapability}
  LOCREQ:
    takes: {who: forwarded}
    is:
      BillingID: {example: {mscid: $win.switch.MSCID, id: $call}}
      Digits: $subscribers.<who>.mdn
      MSCID: {example: $win.switch.MSCID}
      SystemMyTypeCode: {example: $win.switch.SystemMyTypeCode}
      TriggerType: Mobile_Termination
      WINCapability: {example: $win.switch.WINCapability}
  QUALREQ:
    takes: {who: barred}
    is:
      ElectronicSerialNumber: $subscribers.<who>.esn
      MobileIdentificationNumber: $subscribers.<who>.min
      QualificationInformationCode: {example: validationAndProfile}
      SystemMyTypeCode: {example: $win.switch.SystemMyTypeCode}
      MSCID: {example: $win.switch.MSCID}
      SystemAccessType: {example: origination}
      TransactionCapability: {example: $win.switch.TransactionCapability}
      WINCapability: {example: $win.switch.WINCapability}
  REGNOT:
    takes: {who: barred}
    is:
      ElectronicSerialNumber: $subscribers.<who>.esn
      MobileIdentificationNumber: $subscribers.<who>.min
      MSCID: {example: $win.switch.MSCID}
      QualificationInformationCode: {example: validationAndProfile}
      SystemMyTypeCode: {example: $win.switch.SystemMyTypeCode}
      WINCapability: {example: $win.switch.WINCapability}
  ROUTREQ:
    takes: {who: roaming}
    is:
      BillingID: {example: {mscid: $win.switch.MSCID, id: $call}}
      ElectronicSerialNumber: $subscribers.<who>.esn
      MobileIdentificationNumber: $subscribers.<who>.min
      MSCID: {example: $win.switch.MSCID}
      SystemMyTypeCode: {example: $win.switch.SystemMyTypeCode}
      CallingPartyName: {example: $win.details.CallingPartyName}
      CallingPartyNumberDigits1: {example: $win.details.CallingPartyNumberDigits1}
      CallingPartyNumberDigits2: {example: $win.details.CallingPartyNumberDigits2}
      RedirectingNumberDigits: {example: $win.details.RedirectingNumberDigits}
      RedirectingPartyName: {example: $win.details.RedirectingPartyName}
      TriggerAddressList: {example: $services.routed.result.TriggerAddressList}
  TRANUMREQ:
    takes: {who: forwarded}
    is:
      ElectronicSerialNumber: $subscribers.<who>.esn
      MobileIdentificationNumber: $subscribers.<who>.min
      RedirectionReason: noAnswer
      SystemMyTypeCode: {example: $win.switch.SystemMyTypeCode}
      MSCID: {example: $win.switch.MSCID}
      MSCIdentificationNumber: {example: $win.switch.MSCIdentificationNumber}
      SenderIdentificationNumber: {example: $win.switch.SenderIdentificationNumber}
      TransactionCapability: {example: $win.switch.TransactionCapability}
  SEIZERES: {PreferredLanguageIndicator: chinese, PrivateSpecializedResource: $win.resources.private}
  CONNFAILRPT: {FailureType: failureAtMSC, FailureCause: "80a9"}
  abandoned: {FailureType: callAbandoned, FailureCause: {example: "8090"}}
  MODIFY:
    takes:
      key: $subscribers.forwarded.key
      rule: allOrNone
      change: replace
      service: $win.data.service
    is:
      DatabaseKey: <key>
      ModificationRequestList:
        - AllOrNone: <rule>
          ServiceDataAccessElementList:
            - ServiceID: <service>
              DataAccessElementList:
                - {DataID: $win.data.items.forwarding.id, Change: <change>, DataValue: $win.data.new_value}
  SEARCH:
    takes: {key: $subscribers.forwarded.key, item: forwarding, service: $win.data.service}
    is:
      DatabaseKey: <key>
      ServiceDataAccessElementList: [{ServiceID: <service>, DataAccessElementList: [{DataID: $win.data.items.<item>.id}]}]

  # Those of SRFDirective
  announce:
    takes: {which: short}
    is: {AnnouncementList: [$win.announcements.<which>.code]}
  collect: {use: announce, DigitCollectionControl: $win.collection}
  script:
    takes: {name: , variable: }
    is: {ExecuteScript: {ScriptName: $win.scripts.<name>, ScriptArgument: $win.scripts.arguments.<variable>}}
  any_announcement: {AnnouncementList: {example: [$win.announcements.short.code]}}
  two_announcements:
    AnnouncementList: [{example: $win.announcements.short.code}, {example: $win.announcements.second.code}]
  any_collection: {use: any_announcement, DigitCollectionControl: {example: $win.collection}}

  # The parameters of results
  denied: {AccessDeniedReason: serviceDenied}
  disconnected: {ActionCode: disconnectCall}
  resumed:
    ResumePIC: {example: $services.routed.result.ResumePIC}
    TriggerAddressList: {example: $services.routed.result.TriggerAddressList}
  anlyzd_full:
    ActionCode: {example: $services.routed.result.ActionCode}
    AnnouncementList: {example: $services.routed.result.AnnouncementList}
    CarrierDigits: {example: $services.routed.result.CarrierDigits}
    ConferenceCallingIndicator: {example: $services.routed.result.ConferenceCallingIndicator}
    Digits: {example: $services.routed.result.Digits}
    DisplayText: {example: $services.routed.result.DisplayText}
    DMH_AccountCodeDigits: {example: $services.routed.result.DMH_AccountCodeDigits}
    DMH_AlternateBillingDigits: {example: $services.routed.result.DMH_AlternateBillingDigits}
    DMH_BillingDigits: {example: $services.routed.result.DMH_BillingDigits}
    DMH_RedirectionIndicator: {example: $services.routed.result.DMH_RedirectionIndicator}
    NoAnswerTime: {example: $services.routed.result.NoAnswerTime}
    OneTimeFeatureIndicator: {example: $services.routed.result.OneTimeFeatureIndicator}
    RedirectingNumberDigits: {example: $services.routed.result.RedirectingNumberDigits}
    ResumePIC: {example: $services.routed.result.ResumePIC}
    RoutingDigits: {example: $services.routed.result.RoutingDigits}
    TerminationList: {example: $services.routed.result.TerminationList}
    TerminationTriggers: {example: $services.routed.result.TerminationTriggers}
    TriggerAddressList: {example: $services.routed.result.TriggerAddressList}
  favail_full:
    AlertCode: {example: $services.routed.result.AlertCode}
    ActionCode: {example: $services.routed.result.ActionCode}
    DisplayText: {example: $services.routed.result.DisplayText}
    DMH_AccountCodeDigits: {example: $services.routed.result.DMH_AccountCodeDigits}
    DMH_AlternateBillingDigits: {example: $services.routed.result.DMH_AlternateBillingDigits}
    DMH_BillingDigits: {example: $services.routed.result.DMH_BillingDigits}
    DMH_RedirectionIndicator: {example: $services.routed.result.DMH_RedirectionIndicator}
    NoAnswerTime: {example: $services.routed.result.NoAnswerTime}
    OneTimeFeatureIndicator: {example: $services.routed.result.OneTimeFeatureIndicator}
    ResumePIC: {example: $services.routed.result.ResumePIC}
    TerminationTriggers: {example: $services.routed.result.TerminationTriggers}
    TriggerAddressList: {example: $services.routed.result.TriggerAddressList}
  redirected:
    ActionCode: {example: $services.routed.result.ActionCode}
    AnnouncementList: {example: $services.routed.result.AnnouncementList}
    CallingPartyNumberString1: {example: $services.routed.result.CallingPartyNumberString1}
    CallingPartyNumberString2: {example: $services.routed.result.CallingPartyNumberString2}
    CarrierDigits: {example: $services.routed.result.CarrierDigits}
    DisplayText: {example: $services.routed.result.DisplayText}
    DMH_AccountCodeDigits: {example: $services.routed.result.DMH_AccountCodeDigits}
    DMH_AlternateBillingDigits: {example: $services.routed.result.DMH_AlternateBillingDigits}
    DMH_BillingDigits: {example: $services.routed.result.DMH_BillingDigits}
    DMH_RedirectionIndicator: {example: $services.routed.result.DMH_RedirectionIndicator}
    GroupInformation: {example: $services.routed.result.GroupInformation}
    OneTimeFeatureIndicator: {example: $services.routed.result.OneTimeFeatureIndicator}
    PilotNumber: {example: $services.routed.result.PilotNumber}
    RedirectingNumberDigits: {example: $services.routed.result.RedirectingNumberDigits}
    ResumePIC: {example: $services.routed.result.ResumePIC}
    RoutingDigits: {example: $services.routed.result.RoutingDigits}
    TerminationList: {example: $services.routed.result.TerminationList}
    TerminationTriggers: {example: $services.routed.result.TerminationTriggers}
    TriggerAddressList: {example: $services.routed.result.TriggerAddressList}
  profile:
    SystemMyTypeCode: {example: $win.hlr.SystemMyTypeCode}
    AuthorizationPeriod: {example: $win.hlr.AuthorizationPeriod}
    MSCID: {example: $win.hlr.MSCID}
    TriggerAddressList: {example: $services.routed.result.TriggerAddressList}
  locreq:
    takes: {who: forwarded}
    is:
      ElectronicSerialNumber: $subscribers.<who>.esn
      MobileIdentificationNumber: $subscribers.<who>.min
      MSCID: {example: $win.hlr.MSCID}
  any_triggers: {example: $services.routed.result.TriggerAddressList}
  location_trigger: [{PC_SSN: {example: $win.scp_address}, WIN_TriggerList: $win.location_trigger}]
  any_termination: {example: $services.routed.result.TerminationList}
  local_termination:
    example:
      - LocalTermination:
          ElectronicSerialNumber: $subscribers.forwarded.esn
          TerminationTreatment: ms
          MobileIdentificationNumber: $subscribers.forwarded.min
  routreq:
    MSCID: {example: $win.switch.MSCID}
    Digits: {example: $win.numbers.roaming}
    MSCIdentificationNumber: {example: $win.switch.MSCIdentificationNumber}
  tranumreq:
    Digits: $services.forwarding.forward_to
    TerminationList: {use: any_termination}
    DMH_RedirectionIndicator: {example: cfna}
  modified:
    takes: {outcome: }
    is: {ModificationResultList: [{DataResult: <outcome>}]}
  modified_by_item:
    ModificationResultList:
      - ServiceDataResultList:
          - ServiceID: $win.data.service
            DataUpdateResultList: [{DataID: $win.data.items.forwarding.id, DataResult: successful}]
  found:
    takes: {item: forwarding}
    is:
      ServiceDataAccessElementList:
        - ServiceID: $win.data.service
          DataAccessElementList: [{DataID: $win.data.items.<item>.id, DataValue: {example: $win.data.items.<item>.value}}]

  # Events
  dial:
    takes: {who: barred, number: $win.numbers.called}
    is: {event: {at: SSP, dial: {MobileIdentificationNumber: $subscribers.<who>.min, Digits: <number>}}}
  call_to:
    takes: {who: barred, event: incomingCall}
    is: {event: {at: SSP, <event>: {MobileDirectoryNumber: $subscribers.<who>.mdn}}}
  hang_up: {event: {at: SSP, via: SCP, hangUp: }}
  keys: {event: {at: IP, via: SCP, keys: {Digits: $win.numbers.keyed}}}
  have_modified:
    takes: {rule: eachOnItsOwn}
    is:
      event:
        at: SCP
        modifyData:
          DatabaseKey: $subscribers.forwarded.key
          ServiceID: $win.data.service
          DataID: $win.data.items.forwarding.id
          DataValue: $win.data.new_value
          AllOrNone: <rule>
  have_searched:
    event:
      at: SCP
      searchData:
        {DatabaseKey: $subscribers.forwarded.key, ServiceID: $win.data.service, DataID: $win.data.items.forwarding.id}

  # Messages. They serve whichever end is under test; one with no parameters is accepted with any.
  query:
    takes: {from: SSP, to: SCP, invoke: , with: , faults: omit}
    is: {<from> -> <to>: {query: , components: [{invoke: <invoke>, with: <with>, faults: <faults>}]}}
  tell:
    takes: {from: SCP, to: SSP, invoke: , with: {}, faults: omit, permission: false, timeout: omit}
    is:
      <from> -> <to>:
        conversation: {permission: <permission>}
        timeout: <timeout>
        components: [{invoke: <invoke>, with: <with>, faults: <faults>}]
  response:
    takes: {from: SCP, to: SSP, result: , with: omit}
    is: {<from> -> <to>: {response: , components: [{result: <result>, with: <with>}]}}
  error:
    takes: {from: , to: , error: , of: omit, in: response}
    is: {<from> -> <to>: {<in>: , components: [{error: <error>, to: <of>}]}}

  # The resource flow, message by message
  originate:
    takes: {service: }
    is: {use: query, invoke: OriginationRequest, with: {use: ORREQ, number: $services.<service>.number}}
  seize:
    takes: {with: {use: SEIZERES}, faults: omit}
    is: {use: query, from: SCP, to: IP, invoke: SeizeResource, with: <with>, faults: <faults>}
  seized:
    IP -> SCP:
      conversation: {permission: false}
      components: [{result: SeizeResource, with: {DestinationDigits: $resource}}]
  connect:
    takes: {with: {DestinationDigits: $resource}, faults: omit}
    is: {use: tell, invoke: ConnectResource, with: <with>, faults: <faults>}
  ask_for_instructions: {use: tell, from: IP, to: SCP, invoke: InstructionRequest}
  direct:
    takes: {with: {use: announce}, faults: omit}
    is: {use: tell, to: IP, invoke: SRFDirective, with: <with>, faults: <faults>}
  directed:
    takes: {with: {Digits: ""}}
    is: {IP -> SCP: {conversation: , components: [{result: SRFDirective, with: <with>}]}}
  report_failure:
    takes: {with: , faults: omit}
    is: {use: tell, from: SSP, to: SCP, invoke: ConnectionFailureReport, with: <with>, faults: <faults>, permission: true}
  disconnect: {use: tell, invoke: DisconnectResource}
  orreq:
    takes: {with: omit}
    is: {use: response, result: OriginationRequest, with: <with>}
  deny: {use: orreq, with: {use: denied}}
  instreq: {use: response, to: IP, result: InstructionRequest, with: {}}

  # Its stretches, with the tester as the SCP
  call_reaches_scp:
    - {use: dial}
    - use: query
      invoke: OriginationRequest
      with: {use: ORREQ, LocationAreaID: omit, ServingCellID: omit, PreferredLanguageIndicator: omit}
  call_has_resource: [{use: call_reaches_scp}, {use: seize}, {use: seized}]
  call_reaches_ip: [{use: call_has_resource}, {use: connect}, {use: ask_for_instructions}]
  end_both:
    takes: {with: {}}
    is: [{use: orreq, with: <with>}, {use: instreq}]
  refuses_directive:
    takes: {error: }
    is:
      one_of:
        - - {use: error, from: IP, to: SCP, error: <error>, in: conversation}
          - {use: disconnect}
          - {use: end_both, with: {use: denied}}
        - - {use: error, from: IP, to: SCP, error: <error>}
          - {use: disconnect}
          - {use: deny}

  # And with the SCP under test. Order counts only within a transaction.
  scp_seizes:
    takes: {service: announcement}
    is: [{use: originate, service: <service>}, {use: seize, with: omit}, {use: seized}]
  scp_connects:
    takes: {service: announcement}
    is: [{use: scp_seizes, service: <service>}, {use: connect}, {use: ask_for_instructions}]
  may_reset_timer: {optional: [{use: tell, invoke: ResetTimer}]}
  may_direct: {optional: [{use: direct, with: omit}]}
  scp_directs:
    takes: {with: {use: any_announcement}}
    is: [{use: may_reset_timer}, {use: direct, with: <with>}]
  scp_ends_both:
    takes: {with: {use: denied}, may: may_reset_timer}
    is:
      - {use: <may>}
      - one_of:
          - [{use: orreq, with: <with>}, {use: <may>}, {use: instreq}]
          - [{use: instreq}, {use: <may>}, {use: orreq, with: <with>}]
  # Where a sheet leaves the transaction with the IP open, the SCP may end it at any time, or not at all.
  may_free_ip: [{optional: [{SCP -> IP: {response: }}]}, {optional: [{SCP -> IP: {abort: }}]}]
  may_free_ip_last: {one_of: [[{SCP -> IP: {response: }}], [{SCP -> IP: {abort: }}], [{silence: }]]}
