/* The application: one window, which takes a polynomial or a file from any later command line. */
#pragma once

#include <adwaita.h>

#define SQF_TYPE_APPLICATION (sqf_application_get_type())
G_DECLARE_FINAL_TYPE(SqfApplication, sqf_application, SQF, APPLICATION, AdwApplication)

SqfApplication *sqf_application_new(void);
