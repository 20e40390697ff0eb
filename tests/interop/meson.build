usrsctp_peer = executable('usrsctp_peer', 'usrsctp_peer.cpp', dependencies: [codec, threads, dependency('usrsctp')])
endpoint_peer = executable('endpoint_peer', 'endpoint_peer.cpp', dependencies: [dpdk_ports, control])
interop_support = declare_dependency(
  dependencies: test_support,
  link_with: static_library('interop_support', 'guest.cpp', 'runs.cpp', dependencies: test_support,
    override_options: unoptimised))

test('numbered_messages', executable('numbered_messages_test', 'numbered_messages_test.cpp', dependencies: test_support))

dpdk_drivers = cpp.get_define('RTE_EAL_PMD_PATH', prefix: '#include <rte_config.h>', dependencies: dpdk)
foreach name : ['usrsctp', 'stp', 'guest_device', 'veth', 'restart']
  test(name,
    executable(name + '_test', name + '_test.cpp', cpp_args: '-DTCAPTAIN_DPDK_DRIVERS=' + dpdk_drivers,
      dependencies: interop_support, override_options: unoptimised),
    depends: [tcaptain, usrsctp_peer, endpoint_peer], timeout: 900, is_parallel: false)
endforeach
