#include "app/model/instance.h"

#include "support/run.h"

#include <glib/gstdio.h>
#include <glob.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/wait.h>

#define ROOM_ON_A_FULL_DISK 20

typedef struct {
    TestVerb verb;
    guint number;
    TestDisk disk;
    bool hurried;
    bool is_last;
} Order;

struct TestInstance {
    pid_t process;
    int socket;
};

/* What the other process holds. */
typedef struct {
    SqfWorkbook *workbook;
    GPtrArray *earlier;
    bool has_failed;
    bool more_to_come;
    TestReport report;
} Window;

static char *root;
static TestDisk present_disk;
/* Processes whose instance has quit, which serve again because forking is slow. */
static GQueue spare;

static TestAnswers answers_of(const SqfWorksheet *worksheet)
{
    TestAnswers answers = 0;
    for (guint i = 0; worksheet != NULL && i < worksheet->answers->len; i++) {
        const SqfAnswer *answer = worksheet->answers->pdata[i];
        answers |= TEST_ANSWER(g_ascii_strtoull(answer->text, NULL, 10));
    }
    return answers;
}

static void type_answer(SqfWorksheet *worksheet, guint number)
{
    static const SqfQuantity asked[TEST_N_QUESTIONS] = {SQF_DF, SQF_GCD, SQF_F0, SQF_P, SQF_G};
    g_autofree char *text = g_strdup_printf("%u", number);
    sqf_answer_set_text(
        sqf_worksheet_edit(worksheet, sqf_question(asked[number % TEST_N_QUESTIONS], 0)), text);
}

static GFile *numbered_file(guint number)
{
    g_autofree char *path = g_strdup_printf("%s/disk/%u.squarefree", root, number);
    return g_file_new_for_path(path);
}

TestAnswers test_answers_in_file(guint file)
{
    g_autoptr(GFile) location = numbered_file(file);
    g_autoptr(GError) error = NULL;
    g_autoptr(SqfWorksheet) worksheet = sqf_worksheet_load(location, NULL, &error);
    g_assert_true(error == NULL || g_error_matches(error, G_IO_ERROR, G_IO_ERROR_NOT_FOUND));
    return answers_of(worksheet);
}

bool test_answer_in_file(guint file, guint answer)
{
    g_autoptr(GFile) location = numbered_file(file);
    g_autoptr(SqfWorksheet) worksheet = sqf_worksheet_load(location, NULL, NULL);
    if (worksheet != NULL)
        type_answer(worksheet, answer);
    return worksheet != NULL && sqf_worksheet_save(worksheet, location, NULL);
}

TestAnswers test_answers_in_state(void)
{
    g_autofree char *pattern = g_strconcat(root, "/disk/squarefree/work/*/work.squarefree", NULL);
    glob_t paths = {0};
    glob(pattern, 0, NULL, &paths);
    TestAnswers answers = 0;
    for (gsize i = 0; i < paths.gl_pathc; i++) {
        g_autoptr(GFile) file = g_file_new_for_path(paths.gl_pathv[i]);
        g_autoptr(SqfWorksheet) worksheet = sqf_worksheet_load(file, NULL, NULL);
        g_assert_nonnull(worksheet);
        answers |= answers_of(worksheet);
    }
    globfree(&paths);
    return answers;
}

void test_disk_set(TestDisk disk)
{
    present_disk = disk;
    g_remove(g_get_user_state_dir());
    g_assert_no_errno(
        symlink(disk == TEST_DISK_WITHOUT_STATE ? "/dev/null" : "disk", g_get_user_state_dir()));
}

void test_disk_reset(void)
{
    g_autofree char *disk = g_build_filename(root, "disk", NULL);
    test_remove_tree(disk);
    g_assert_no_errno(g_mkdir(disk, 0700));
    test_disk_set(TEST_DISK_SOUND);
}

void test_instances_init(int *argc, char ***argv)
{
    root = g_dir_make_tmp("squarefree-XXXXXX", NULL);
    g_autofree char *state = g_build_filename(root, "state", NULL);
    g_assert_true(g_setenv("XDG_STATE_HOME", state, TRUE));
    g_test_init(argc, argv, NULL);
}

int test_instances_run(void)
{
    const int status = g_test_run();
    g_queue_clear_full(&spare, (GDestroyNotify) test_instance_kill);
    test_remove_tree(root);
    return status;
}

static void on_set_aside(Window *window, gboolean kept)
{
    if (kept)
        window->report.said_to_be_kept |= answers_of(sqf_workbook_get_previous(window->workbook));
}

static void on_saved(Window *window, GFile *file, const GError *error)
{
    window->report.saved = error == NULL;
    window->report.conflict = g_error_matches(error, G_IO_ERROR, G_IO_ERROR_WRONG_ETAG);
}

static void on_listed(Window *window, GPtrArray *entries)
{
    window->earlier = g_ptr_array_ref(entries);
}

static void on_settled(Window *window, const SqfWorksheet *unkept)
{
    window->report.warned_on_quitting = unkept != NULL;
}

static void on_failed(Window *window, const char *heading, const char *message)
{
    window->has_failed = true;
    window->report.n_failures++;
    g_strlcpy(window->report.failure, message, sizeof window->report.failure);
}

static void on_replaced(Window *window)
{
    window->more_to_come = true;
}

/* A list waits its turn behind other tasks, but those may ask for more: when they open another
 * worksheet, or find that a disk works again. */
static void wait_for_disk(Window *window)
{
    for (guint rounds = window->has_failed ? 2 : 1; rounds > 0; rounds -= !window->more_to_come) {
        window->more_to_come = false;
        g_clear_pointer(&window->earlier, g_ptr_array_unref);
        sqf_workbook_list(window->workbook);
        while (window->earlier == NULL)
            g_main_context_iteration(NULL, TRUE);
    }

    window->report.n_earlier = window->earlier->len;
    for (guint i = 0; i < window->earlier->len; i++)
        window->report.earlier |= answers_of(sqf_autosaved_load(window->earlier->pdata[i]));
}

static void open_file(Window *window, GFile *location)
{
    g_autoptr(SqfWorksheetFile) file = sqf_worksheet_file_new(location);
    g_autoptr(SqfWorksheet) worksheet = sqf_worksheet_file_load(file, NULL, NULL);
    if (worksheet != NULL)
        sqf_workbook_open(window->workbook, worksheet, file);
}

static void choose_earlier(Window *window, Order order)
{
    wait_for_disk(window);
    window->report.earlier = 0;
    if (window->earlier->len == 0)
        return;
    const SqfAutosaved *entry = window->earlier->pdata[order.number % window->earlier->len];
    if (order.verb == TEST_DELETE) {
        window->report.removed = answers_of(entry->worksheet);
        sqf_workbook_delete(window->workbook, entry);
    } else {
        sqf_workbook_open(window->workbook, entry->worksheet, NULL);
    }
}

static void obey(Window *window, Order order)
{
    SqfWorkbook *workbook = window->workbook;
    SqfWorksheet *worksheet = sqf_workbook_current(workbook);
    g_autoptr(GFile) file = numbered_file(order.number);
    g_autofree char *polynomial = g_strdup_printf("x^%u", order.number);
    switch (order.verb) {
    case TEST_RESUME:
        sqf_workbook_resume(workbook);
        break;
    case TEST_TYPE:
        window->report.removed = answers_of(worksheet);
        type_answer(worksheet, order.number);
        window->report.removed &= ~answers_of(worksheet);
        sqf_workbook_keep(workbook);
        break;
    case TEST_TURN_TO:
        sqf_workbook_turn_to(workbook, polynomial);
        break;
    case TEST_GO_BACK:
        sqf_workbook_go_back(workbook);
        break;
    case TEST_SOLVE:
        sqf_workbook_clear_suspicion(workbook);
        break;
    case TEST_OPEN:
        open_file(window, file);
        break;
    case TEST_SAVE_AS:
        sqf_workbook_save_as(workbook, file);
        break;
    case TEST_SAVE:
        if (sqf_workbook_get_file(workbook) != NULL)
            sqf_workbook_save(workbook);
        break;
    case TEST_OPEN_EARLIER:
    case TEST_DELETE:
        choose_earlier(window, order);
        break;
    case TEST_TRY_TO_QUIT:
        sqf_workbook_settle(workbook);
        break;
    }
}

static TestReport carry_out(Window *window, Order order)
{
    test_limit_file_size(order.disk == TEST_DISK_FULL ? ROOM_ON_A_FULL_DISK : G_MAXINT);
    window->report = (TestReport){0};
    obey(window, order);
    if (!order.hurried)
        wait_for_disk(window);
    const SqfWorksheet *worksheet = sqf_workbook_current(window->workbook);
    window->report.polynomial = (guint) g_ascii_strtoull(worksheet->polynomial + 2, NULL, 10);
    window->report.open = answers_of(worksheet);
    window->report.has_file = sqf_workbook_get_file(window->workbook) != NULL;
    window->report.suspect = sqf_workbook_is_suspect(window->workbook);
    return window->report;
}

/* Returns whether the instance has quit, and was not abandoned. */
static bool serve(int socket)
{
    Window window = {.workbook = sqf_workbook_new("x^0")};
    g_object_connect(window.workbook, "swapped-signal::set-aside", on_set_aside, &window,
                     "swapped-signal::saved", on_saved, &window, "swapped-signal::listed",
                     on_listed, &window, "swapped-signal::settled", on_settled, &window,
                     "swapped-signal::failed", on_failed, &window, "swapped-signal::replaced",
                     on_replaced, &window, NULL);
    Order order = {0};
    while (!order.is_last && read(socket, &order, sizeof order) == sizeof order) {
        const TestReport report = carry_out(&window, order);
        if (order.is_last)
            g_object_unref(window.workbook);
        g_assert_cmpint(write(socket, &report, sizeof report), ==, sizeof report);
    }
    g_clear_pointer(&window.earlier, g_ptr_array_unref);
    return order.is_last;
}

TestInstance *test_instance_start(void)
{
    if (spare.length > 0)
        return g_queue_pop_head(&spare);
    int sockets[2];
    g_assert_no_errno(socketpair(AF_UNIX, SOCK_SEQPACKET, 0, sockets));
    const guint32 seed = g_random_int();
    const pid_t process = fork();
    g_assert_cmpint(process, >=, 0);
    close(sockets[process == 0 ? 0 : 1]);
    if (process > 0)
        return g_memdup2(&(TestInstance){process, sockets[0]}, sizeof(TestInstance));

    /* Or it would give its folders the names that its siblings do. */
    g_random_set_seed(seed);
    while (serve(sockets[1]))
        continue;
    _exit(0);
}

void test_instance_kill(TestInstance *self)
{
    int status;
    g_assert_no_errno(kill(self->process, SIGKILL));
    g_assert_no_errno(waitpid(self->process, &status, 0));
    g_assert_cmpint(status, ==, SIGKILL);
    close(self->socket);
    g_free(self);
}

static TestReport send_order(const TestInstance *self, Order order)
{
    TestReport report;
    order.disk = present_disk;
    g_assert_cmpint(write(self->socket, &order, sizeof order), ==, sizeof order);
    g_assert_cmpint(read(self->socket, &report, sizeof report), ==, sizeof report);
    return report;
}

bool test_instance_quit(TestInstance *self)
{
    g_queue_push_head(&spare, self);
    return send_order(self, (Order){TEST_TRY_TO_QUIT, .is_last = true}).warned_on_quitting;
}

TestReport test_do(TestInstance *self, TestVerb verb, guint number)
{
    return send_order(self, (Order){verb, .number = number});
}

TestReport test_hurry(TestInstance *self, TestVerb verb, guint number)
{
    return send_order(self, (Order){verb, number, .hurried = true});
}
