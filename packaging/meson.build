# What is installed beside the program.
custom_target('manual_page', output: 'tcaptain.1', command: [tcaptain, 'man'], capture: true,
  install: true, install_dir: get_option('mandir') / 'man1')
custom_target('completion', output: 'tcaptain', command: [tcaptain, 'completion'], capture: true,
  install: true, install_dir: get_option('datadir') / 'bash-completion/completions')
install_data('tcaptain-gateway.service', install_dir: 'lib/systemd/system')

manual = get_option('datadir') / 'doc/tcaptain'
install_data('../README.md', install_dir: manual)
install_subdir('../docs', install_dir: manual)
install_subdir('../examples', install_dir: manual)
