#include <sys/stat.h>
#include <sys/syscall.h>
#include <unistd.h>

#include "tests/cli/shell.h"

namespace {
std::string syncedKinds;
}

/// Stands in front of the C library's, to note an f for a file and a d for a directory.
extern "C" int fsync(int fd) {
    struct stat status{};
    ::fstat(fd, &status);
    syncedKinds += S_ISDIR(status.st_mode) ? 'd' : 'f';
    return static_cast<int>(::syscall(SYS_fsync, fd));
}

namespace bentscope::test {

TEST_F(Shell, StandardOutputTakesOneJsonObjectAndKeepsTheLog) {
    writeFile(scratch_ / "f.anf", "x1*x2 + x3*x4");
    ASSERT_EQ(sh("ln -s /dev/stdout alias").code, 0);
    for (const std::string command :
         {"search -n 4", "census -n 4", "census -n 4 --json", "generate dillon -n 4", "atlas -n 4",
          "classify f.anf --json", "convert f.anf --to json"})
        for (const char* name : {"-", "/dev/stdout", "/dev/fd/1", "/proc/self/fd/1", "alias"}) {
            SCOPED_TRACE(command + " --output " + name);
            ASSERT_EQ(
                sh(fmt::format("echo old >log; bentscope-cli {} --output {} >>log", command, name))
                    .code,
                0);
            const std::string log = read("log");
            ASSERT_TRUE(log.starts_with("old\n"));
            const Json json = parseJson(log.substr(4));
            EXPECT_TRUE(json.contains("function") || json.contains("functions"));
        }
    EXPECT_FALSE(std::filesystem::exists(scratch_ / "-"));
    EXPECT_EQ(cli("classify f.anf --json --output -").json()["classes"].size(), 1U);
    EXPECT_EQ(sh("echo old >log; bentscope-cli convert f.anf --to hex --output /dev/fd/3 3>>log; "
                 "head -1 log; wc -l <log")
                  .out,
              "old\n2\n");
}

TEST_F(Shell, ACheckpointPassesThroughAPipe) {
    const std::string search = "search -n 8 --method bitstring --seed 1 --evaluations ";
    EXPECT_EQ(cli(search + "100 --checkpoint - | bentscope-cli search --resume - --evaluations 900 "
                           "--json")
                  .json()["function"],
              cli(search + "900 --json").json()["function"]);
    for (const char* arguments : {"search -n 4 --checkpoint - --json", "study paper --output -",
                                  "atlas -n 4 --rebuild --checkpoint -"}) {
        const Finished run = cli(arguments);
        EXPECT_EQ(run.code, 2);
        EXPECT_TRUE(mentions(run.err, "standard output"));
    }
}

TEST_F(Shell, LinksSurviveAWrite) {
    ASSERT_EQ(sh("mkdir far && ln -s new.txt far/hop && ln -s far/hop dangling && ln -s loop loop "
                 "&& echo 'a long old text' >first && ln first second")
                  .code,
              0);
    writeFile(scratch_ / "dangling", "through");
    EXPECT_TRUE(std::filesystem::is_symlink(scratch_ / "dangling"));
    EXPECT_EQ(read("far/new.txt"), "through");
    for (const std::string& content : {std::string("short"), std::string(9000, 'x')}) {
        writeFile(scratch_ / "first", content);
        EXPECT_EQ(read("second"), content);
    }
    EXPECT_EQ(sh("ulimit -f 8; bentscope-cli search -n 6 --preset paper --checkpoint first").code,
              2);
    EXPECT_EQ(read("second"), std::string(9000, 'x'));
    EXPECT_TRUE(mentions(errorOf([&] { writeFile(scratch_ / "loop", ""); }), "symbolic links"));
    EXPECT_NE(sh("ls .bentscope-*").code, 0);
}

TEST_F(Shell, TheFileAndThenItsDirectoryAreSynced) {
    syncedKinds.clear();
    writeFile(scratch_ / "kept", "text");
    EXPECT_EQ(syncedKinds, "fd");
}

TEST_F(Shell, AnInterruptEndsTheWaitForAPipe) {
    ASSERT_EQ(sh("mkfifo pipe").code, 0);
    const std::string stopped = "timeout --preserve-status -k 20 -s INT 2 bentscope-cli ";
    const Finished unread = sh(stopped + "search -n 6 --output pipe");
    EXPECT_EQ(unread.code, 130);
    EXPECT_TRUE(mentions(unread.err, "pipe had no reader"));
    EXPECT_TRUE(mentions(unread.out, "Self-dual bent"));
    // The shell holds the pipe open, and the interrupt comes once the first byte has arrived.
    EXPECT_EQ(sh("exec 3<>pipe; timeout --preserve-status -s KILL 60 bentscope-cli search -n 20 "
                 "--method bitstring --population 3 --evaluations 3 --json >pipe & "
                 "head -c1 <&3 >/dev/null; kill -TERM $!; wait $!")
                  .code,
              130);
    EXPECT_EQ(sh("cat pipe & bentscope-cli search -n 6 --output pipe >/dev/null; wait")
                  .json()["function"]["n"],
              6);
}

}  // namespace bentscope::test
