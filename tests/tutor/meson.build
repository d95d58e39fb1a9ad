subdir('check')
subdir('lesson')
