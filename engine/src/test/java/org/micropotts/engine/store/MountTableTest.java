package org.micropotts.engine.store;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisabledOnOs(OS.WINDOWS)
class MountTableTest {
    private static final MountTable TABLE = new MountTable("""
            a:/early /early nfs rw,nolock 0 0
            /dev/sda1 / ext4 rw,relatime 0 0
            a@o2ib:/s /scratch lustre rw,localflock,lazystatfs 0 0
            a@o2ib:/t /scratch/safe lustre rw,flock 0 0
            a:/home /home nfs rw,vers=3,nolock,proto=tcp,local_lock=all 0 0
            a:/data /lab\\040data nfs4 rw,vers=4.2,local_lock=posix 0 0
            a:/bsd /bsd nfs4 rw,local_lock=flock 0 0
            systemd-1 /auto autofs rw,direct 0 0
            a:/auto /auto nfs rw,nolock 0 0
            me@a: /remote fuse.sshfs rw 0 0
            """);

    @ParameterizedTest
    @CsvSource({
        "/scratch/me/out, lustre with localflock",
        "/scratch/safe/out, ''",
        "/scratch2/out, ''",
        "/home, nfs with nolock",
        "/lab data/out, nfs4 with local_lock=posix",
        "/bsd/out, ''",
        "/auto/out, nfs with nolock",
        "/early/out, nfs with nolock",
        "/remote/out, sshfs"
    })
    void theMountThatHoldsAFolderTellsOfItsLocks(String folder, String cause) {
        assertEquals(cause, TABLE.localLocksAt(Path.of(folder)).orElse(""));
    }
}
