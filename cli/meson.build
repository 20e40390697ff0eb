cli = declare_dependency(
  dependencies: [report, gateway, dpdk_ports],
  link_with: static_library('cli',
    'capacity.cpp', 'check.cpp', 'compare.cpp', 'decode.cpp', 'dictionary.cpp',
    'import.cpp', 'list.cpp', 'load.cpp', 'serve.cpp', 'show.cpp', 'soak.cpp',
    'cluster.cpp', 'gateway.cpp', 'http_options.cpp', 'machine.cpp', 'report.cpp',
    'command.cpp', 'link_options.cpp', 'outputs.cpp', 'rig.cpp', 'run.cpp', 'run_options.cpp',
    'commands.cpp', 'completion.cpp', 'man.cpp', 'conform.cpp', 'start_time.cpp', 'stimulus.cpp', 'watch.cpp',
    'mix_file.cpp', 'pending_file.cpp',
    dependencies: [report, gateway, dependency('CLI11')], override_options: off_packet_path))
