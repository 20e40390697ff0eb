# The node under test. A profile needs only the keys that differ from these.
format: 1

responder:           # Whether it takes commands in band: true, false, or empty to find out
blue_book: false     # For "serve q755": know no dialogue portion, as in 1988
skip: []             # Cases, or prefixes of them

timers:
  answer: 5s         # How long to wait for a message
  quiet: 200ms       # How long silence must last
  invoke: 1s         # The node's invocation timer
  test: 15m          # The responder's T-Test, when a testInit gives none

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

subscribers:
services:
