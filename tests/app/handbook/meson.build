app_tests += ['handbook/handbook-window', 'handbook/thread-window']
