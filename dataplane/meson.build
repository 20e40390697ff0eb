dataplane_dependencies = [codec, threads, dependency('libisal'), dependency('libsodium'), dependency('libsctp')]

# Knows no DPDK, so tests and sanitizers run it on simulated devices.
dataplane_sources = files(
  'device/host_interface.cpp', 'device/pci.cpp', 'device/steering.cpp', 'device/tap.cpp',
  'ip/address.cpp', 'ip/host.cpp',
  'm3ua/destinations.cpp', 'm3ua/layer.cpp', 'm3ua/link.cpp', 'm3ua/local_asp.cpp', 'm3ua/remote_asp.cpp',
  'sccp/layer.cpp', 'sccp/reassembly.cpp',
  'sctp/association.cpp', 'sctp/checksum.cpp', 'sctp/endpoint.cpp', 'sctp/handshake.cpp', 'sctp/input.cpp',
  'sctp/kernel.cpp', 'sctp/kernel_socket.cpp', 'sctp/output.cpp', 'sctp/reorder_store.cpp', 'sctp/send_queue.cpp',
  'sctp/timers.cpp', 'sctp/tsn_map.cpp',
  'tcap/abnormal.cpp', 'tcap/components.cpp', 'tcap/dialogues.cpp', 'tcap/rests.cpp', 'tcap/table.cpp',
  'tcap/transactions.cpp',
  'disconnect.cpp', 'node.cpp', 'pages.cpp', 'runner.cpp', 'shard.cpp', 'site.cpp', 'timer_wheel.cpp')
dataplane = declare_dependency(
  dependencies: dataplane_dependencies,
  link_with: static_library('dataplane', dataplane_sources, dependencies: dataplane_dependencies))

dpdk = dependency('libdpdk', include_type: 'system')
dpdk_links = [dpdk.partial_dependency(link_args: true, links: true), cpp.find_library('rte_net_ring'), dependency('dl')]
dpdk_ports = declare_dependency(
  dependencies: [dataplane, dpdk_links],
  link_with: static_library('dpdk_ports', 'device/dpdk.cpp', 'device/dpdk_port.cpp', 'device/memif.cpp',
    dependencies: [dataplane, dpdk]))
