control_dependencies = [dataplane, dependency('cpp-httplib', include_type: 'system')]
control = declare_dependency(
  dependencies: control_dependencies,
  link_with: static_library('control',
    'address_file.cpp', 'http/access.cpp', 'http/metrics.cpp', 'http/server.cpp', 'link_file.cpp', 'site_file.cpp',
    dependencies: control_dependencies, override_options: off_packet_path))
