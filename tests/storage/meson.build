test_programs += {'storage/replace': {'sources': files('test-replace.c')}}
