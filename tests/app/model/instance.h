/* A workbook in a process of its own, which can be killed, on a disk that can fail.
 *
 * Polynomials, answers and files go by number. Answer n is the text of n, and takes the place of
 * any earlier answer to the same question. */
#pragma once

#include "app/model/workbook.h"

#define TEST_N_QUESTIONS 5

typedef guint64 TestAnswers;
#define TEST_ANSWER(number) ((TestAnswers) 1 << (number))

typedef enum {
    TEST_RESUME,
    TEST_TYPE,    /* takes an answer */
    TEST_TURN_TO, /* takes a polynomial */
    TEST_GO_BACK,
    TEST_SOLVE,   /* the open polynomial has done no harm */
    TEST_OPEN,    /* takes a file */
    TEST_SAVE_AS, /* takes a file */
    TEST_SAVE,
    TEST_OPEN_EARLIER, /* takes a place in the list */
    TEST_DELETE,       /* takes a place in the list */
    TEST_TRY_TO_QUIT,
} TestVerb;

typedef enum {
    TEST_DISK_SOUND,
    TEST_DISK_FULL,
    TEST_DISK_WITHOUT_STATE, /* a file stands where the state folder was */
    TEST_N_DISKS,
} TestDisk;

/* What the student would see after an order. */
typedef struct {
    guint polynomial;
    TestAnswers open;
    TestAnswers earlier; /* under Earlier Work, unless the order was hurried */
    guint n_earlier;
    bool has_file;
    bool suspect;

    /* These tell of what has happened since the last report. */
    TestAnswers removed; /* typed over or deleted */
    TestAnswers said_to_be_kept;
    guint n_failures;
    char failure[120];
    bool saved;
    bool conflict;
    bool warned_on_quitting;
} TestReport;

typedef struct TestInstance TestInstance;

/* In place of g_test_init() and g_test_run(). */
void test_instances_init(int *argc, char ***argv);
int test_instances_run(void);

/* Makes the disk empty and sound. */
void test_disk_reset(void);
void test_disk_set(TestDisk disk);
TestAnswers test_answers_in_state(void);
TestAnswers test_answers_in_file(guint file);
/* As another computer would. Returns false if there is no such file. */
bool test_answer_in_file(guint file, guint answer);

/* It starts on polynomial 0. */
TestInstance *test_instance_start(void);
void test_instance_kill(TestInstance *self);
/* Whatever it warns of. Returns whether it did. */
bool test_instance_quit(TestInstance *self);

/* Only the first waits for the disk. */
TestReport test_do(TestInstance *self, TestVerb verb, guint number);
TestReport test_hurry(TestInstance *self, TestVerb verb, guint number);
