usrsctp_peer = executable('usrsctp_peer', 'usrsctp_peer.cpp', dependencies: [codec, threads, dependency('usrsctp')])
endpoint_peer = executable('endpoint_peer', 'endpoint_peer.cpp', dependencies: [dpdk_ports, control])

dpdk_drivers = cpp.get_define('RTE_EAL_PMD_PATH', prefix: '#include <rte_config.h>', dependencies: dpdk)
interop_test = executable('interop_test', 'guest.cpp', 'runs.cpp',
  'guest_device_test.cpp', 'numbered_messages_test.cpp', 'restart_test.cpp', 'stp_test.cpp', 'usrsctp_test.cpp',
  'veth_test.cpp',
  cpp_args: '-DTCAPTAIN_DPDK_DRIVERS=' + dpdk_drivers, dependencies: test_support, override_options: unoptimised)

# These mostly wait, so Meson runs the parts side by side. The last part is whatever the others leave.
parts = {'stp': 'Stp.*', 'guest_device': 'KernelDevice.*:Pci*', 'usrsctp': 'Usrsctp.*', 'restart': 'Restart.*'}
named = []
foreach name, filter : parts
  named += filter
endforeach
foreach name, filter : parts + {'veth': '-' + ':'.join(named)}
  test(name, interop_test, args: '--gtest_filter=' + filter, depends: [tcaptain, usrsctp_peer, endpoint_peer],
    timeout: 900, priority: 1)
endforeach
