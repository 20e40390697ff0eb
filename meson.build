project('tcaptain', 'cpp', 'c',
  version: '0.1.0',
  meson_version: '>=1.0',
  default_options: ['cpp_std=c++20', 'optimization=2', 'debug=false', 'warning_level=2', 'default_library=static',
                    'b_staticpic=false', 'unity=on', 'unity_size=100'])

cpp = meson.get_compiler('cpp')
# Designated initialisers leave the other members to their defaults on purpose.
# g++ 12 raises -Wrestrict falsely inside std::string (GCC bug 105329).
add_project_arguments('-Wconversion', '-Wno-sign-conversion', '-Wshadow=local', '-Wno-missing-field-initializers',
  '-Wno-restrict', '-DTCAPTAIN_VERSION="@0@"'.format(meson.project_version()), language: 'cpp')

root = include_directories('.')
threads = dependency('threads')
fmt = dependency('fmt')
json = dependency('nlohmann_json')
tbb = dependency('tbb')
zlib = dependency('zlib')

# Joining neighbouring stores into vectors makes the next narrow read of them stall.
on_packet_path = cpp.get_supported_arguments('-fno-tree-slp-vectorize', '-fno-plt')
# Code that runs a few times a second is quicker to build than to optimise.
off_packet_path = ['optimization=g']

# Each folder is a library that links only those before it.
subdir('codec')
subdir('scenarios')
subdir('dataplane')
subdir('control')
subdir('engine')
subdir('capture')
subdir('gateway')
subdir('loadgen')
subdir('conformance')
subdir('report')
subdir('cli')
tcaptain = executable('tcaptain', 'cli/main.cpp', dependencies: cli, install: true)
subdir('packaging')

sanitized = get_option('b_sanitize') != 'none'
if get_option('tests')
  subdir('tests')
endif
if get_option('tests') and not sanitized
  subdir('perf')
endif
