usrsctp_peer = executable('usrsctp_peer', 'usrsctp_peer.cpp', dependencies: [codec, threads, dependency('usrsctp')])
interop_support = declare_dependency(
  dependencies: test_support,
  link_with: static_library('interop_support', 'guest.cpp', dependencies: test_support))

test('numbered_messages', executable('numbered_messages_test', 'numbered_messages_test.cpp', dependencies: test_support))
