# The node under test. A profile needs only the keys that differ from these.
format: 1

responder: true      # Whether it takes commands in band: true, false, or empty to find out
blue_book: false     # For "serve q755": know no dialogue portion, as in 1988
skip: []             # Cases, or prefixes of them

timers:
  answer: 1m         # How long to wait for a message
  quiet: 10ms        # How long silence must last
  invoke: 5m         # The node's invocation timer; at least 3 times the quiet period
  test: 15m          # The responder's T-Test, when a testInit gives none
  service: 30s       # How long to wait for what an SCP does on a timer of its own
  call: 60s          # A simulated WIN node aborts a transaction that is silent for this long
  disconnect: 500ms  # The simulated SCP's wait for an error to DisconnectResource

ssn: 14              # Of the responder and the tester
second_ssn:          # The tester's second address; by default the next subsystem
second_gt:
unassigned_id: "00000000"   # A transaction ID that the node does not use
argument:            # With no responder: the parameter of the tester's invokes, one whole element in hex
echoes: 1            # How many EXTERNALs the responder echoes data in

# Codes that differ from those of "tcaptain show q755", such as {localConsumerOperation: 20}
operations:
errors:
contexts:

ansi:
  causes: t1.114            # The numbers of P-Abort causes: t1.114, or ydt1152 as that standard prints them
  user_abort_tag: f8        # The tag that is sent: f8 or d8. Both are accepted
  empty_parameters: set     # What a component with no parameters carries: set or sequence
  enforce_permission: false

# The roles of YD/T 1307. Each takes ssn, gt and pc.
nodes:
  SSP: {ssn: 8}
  VMSC: {ssn: 7}
  HLR: {ssn: 6}
  SCP: {ssn: 239}
  SCP2: {ssn: 241}
  IP: {ssn: 240}

# The rest is for YD/T 1307: what a real node is provisioned with, and the simulated ones are. See docs/win.md.
subscribers:
  barred:
    {min: "3125550101", esn: 8a000001, mdn: "2125550101", service: barred,
     triggers: [All_Calls, Terminating_Resource_Available, T_Busy, T_No_Answer]}
  routed:
    {min: "3125550102", esn: 8a000002, mdn: "2125550102", service: routed, triggers: [Advanced_Termination],
     details: true}
  grouped:
    {min: "3125550103", esn: 8a000003, mdn: "2125550103", service: barred,
     triggers: [Terminating_Resource_Available, T_Busy, T_No_Answer], details: true}
  forwarded:
    {min: "3125550104", esn: 8a000004, mdn: "2125550104", service: forwarding, triggers: [Location],
     key: "011252551040"}
  roaming: {min: "3125550105", esn: 8a000005, mdn: "2125550105", service: roaming, triggers: [Location], details: true}
  locked: {min: "3125550106", esn: 8a000006, mdn: "2125550106", service: locked, key: "011252551060"}
  itemised: {min: "3125550107", esn: 8a000007, mdn: "2125550107", service: itemised, key: "011252551070"}

services:
  # Of subscribers
  barred: {result: {AccessDeniedReason: serviceDenied}, relay_features: true}
  routed:
    result:
      ActionCode: continue
      AlertCode: "0100"
      AnnouncementList: ["3f018100"]
      CallingPartyNumberString1: "2125550160"
      CallingPartyNumberString2: "2125550161"
      CarrierDigits: "0193"
      ConferenceCallingIndicator: 3
      Digits: "2125550170"
      DisplayText: "809e024849"
      DMH_AccountCodeDigits: "1234"
      DMH_AlternateBillingDigits: "12345678"
      DMH_BillingDigits: "2125550102"
      DMH_RedirectionIndicator: cfu
      FeatureResult: successful
      GroupInformation: 1
      NoAnswerTime: 30
      OneTimeFeatureIndicator: "4000"
      PilotNumber: "2125550180"
      RedirectingNumberDigits: "2125550162"
      ResumePIC: continue
      RoutingDigits: "1234"
      TerminationList: [{PSTNTermination: {DestinationDigits: "2125550170"}}]
      TerminationTriggers: "4100"
      TriggerAddressList: [{PC_SSN: 1-2-3/239, WIN_TriggerList: dc4142}]
  forwarding: {forward_to: "2125550170"}
  roaming: {roaming: true}
  locked: {data: locked}
  itemised: {data: itemised}
  # Of dialled numbers
  freephone: {number: "8005550100", trigger: true}
  announcement:
    number: "8005550101"
    seize: &private {PreferredLanguageIndicator: chinese, PrivateSpecializedResource: "01"}
    directive: &announce {AnnouncementList: ["3f018100", "3f018200"]}
    result: &denied {AccessDeniedReason: serviceDenied}
  carrier:
    {number: "8005550102", seize: *private, connect: {CarrierDigits: "0193", RoutingDigits: "1234"},
     directive: *announce, result: {}}
  standard_resource:
    {number: "8005550103", seize: {PreferredLanguageIndicator: english, SpecializedResource: "01"},
     directive: *announce, result: *denied}
  collection:
    number: "8005550104"
    seize: *private
    directive: &collect {AnnouncementList: ["3f018100"], DigitCollectionControl: c4043c1e05}
    result: *denied
  long_collection: {number: "8005550105", seize: *private, directive: *collect, reset_timer: 10s, result: *denied}
  script:
    number: "8005550106"
    seize: *private
    directive: {ExecuteScript: {ScriptName: "01", ScriptArgument: "80010421430202240308026201520404900305045201060203"}}
    result: *denied
  impatient: {number: "8005550107", trigger: true, seize: *private, directive: *announce, patience: 200ms, result: {}}

win:
  home: ["212555", "312555"]   # How the network's directory numbers and MINs begin
  switch:                      # What a switch says of itself
    MSCID: 13824-1
    MSCIdentificationNumber: "001010000001"
    SenderIdentificationNumber: "001010000002"
    SystemMyTypeCode: 0
    LocationAreaID: 1
    ServingCellID: 257
    OriginationTriggers: "01000000"
    PreferredLanguageIndicator: chinese
    TerminalType: is2000
    TransactionCapability: "0f31"
    WINCapability: {TriggerCapability: "0f0f07", WINOperationsCapability: "01"}
  hlr: {MSCID: 13824-200, SystemMyTypeCode: 0, AuthorizationPeriod: "0218"}
  details:                     # Of a call that has every optional parameter
    CallingPartyName: "20414c494345"
    CallingPartyNumberDigits1: "2125550160"
    CallingPartyNumberDigits2: "2125550161"
    CallingPartySubaddress: "80503132"
    ConferenceCallingIndicator: 3
    GroupInformation: 1
    LegInformation: 1
    OneTimeFeatureIndicator: "4000"
    PilotBillingID: 13824-1-2-0
    PilotNumber: "2125550180"
    RedirectingNumberDigits: "2125550162"
    RedirectingPartyName: "60424f42"
    RedirectingSubaddress: "80503334"
    TerminationAccessType: landToMobile
  scp_address: 1-2-3/239       # In the triggers that an HLR arms
  location_trigger: dc22       # The WIN_TriggerList with which it arms Location
  numbers: {called: "2125550150", feature: "*720", keyed: "1234", resource: "2125550190", roaming: "2125550191"}
  strangers: {unassigned_min: "3125550199", foreign_min: "4155550199", wrong_esn: 8affffff, foreign_key: "011455551099"}
  # The operator defines these. No source confirms the layouts; see docs/win.md.
  resources: {prefix: "5550190", standard: "010203", private: "01"}
  announcements:
    short: {code: "3f018100"}
    second: {code: "3f018200"}
    long: {code: "3f018300", lasts: 30s}
  collection: c4043c1e05
  scripts:
    play: "01"
    collect: "02"
    arguments: {digit_string: "8201042143", integer: "80020224", date_and_time: "8003080262015204049003",
                amount: "8005045201", duration: "80060203"}
    empty_result: "00"
  data:
    service: "80"
    items: {forwarding: {id: c7, value: "00"}, mscid: {id: "01", value: "360001"}}
    new_value: "0f"
