/** Every public name that `bb.utils` has in any release, with the modules that it imports. */
export const UTILS_NAMES: ReadonlySet<string> = new Set(
  `approved_variables bb better_compile better_eval better_exec break_hardlinks build_environment cdll
  check_system_locale clean_context clean_environment collections contains contains_any contextmanager copy copyfile
  cpu_count ctypes disable_network edit_bblayers_conf edit_metadata edit_metadata_file empty_environment
  enable_loopback_networking environment errno exec_flat_python_func explode_dep_versions explode_dep_versions2
  explode_deps explode_version export_proxies fcntl fileslocked filter filter_environment filter_string fnmatch
  get_collection_res get_context get_file_layer get_referenced_vars getstatusoutput glob goh1_file importlib
  IOPRIO_CLASS_SHIFT ioprio_set IOPRIO_WHO_PROCESS is_local_uid is_path_on_nfs is_semver itertools join_deps
  load_plugins locale lock_timeout lock_timeout_nocheck lockfile LogCatcher logger logging md5_file mkdirhier
  mkstemp movefile multiprocessing multiprocessingpool nonblockingfd os path_is_descendant PR_SET_PDEATHSIG
  PrCtlError preserved_envvars preserved_envvars_exported process_profilelog profile_function prune_suffix prunedir
  python_extensions random re remove rename set_context set_process_name sha1_file sha256_file sha384_file
  sha512_file shutil sigmask signal signal_on_parent_exit simple_exec socket split_version stat string struct
  subprocess sys tempfile time to_boolean to_filemode traceback umask unlockfile valid_signals vercmp vercmp_part
  vercmp_string vercmp_string_op VersionStringException which`.split(/\s+/),
);
