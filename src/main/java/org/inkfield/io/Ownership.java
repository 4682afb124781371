package org.inkfield.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserDefinedFileAttributeView;
import java.util.Set;

/** Carries a file's owner, permissions and extended attributes over to the file that replaces it. */
final class Ownership {
    /** The old file may be secret, so nobody else may open its replacement before that has the same permissions. */
    static FileAttribute<?>[] privateAtFirst(Path old) {
        if (Files.getFileAttributeView(old, PosixFileAttributeView.class) == null) {
            return new FileAttribute<?>[0];
        }
        Set<PosixFilePermission> owner = Set.of(PosixFilePermission.OWNER_READ, PosixFilePermission.OWNER_WRITE);
        return new FileAttribute<?>[] {PosixFilePermissions.asFileAttribute(owner)};
    }

    static void copy(Path old, Path replacement) throws IOException {
        copyExtendedAttributes(old, replacement);
        PosixFileAttributeView posix = Files.getFileAttributeView(replacement, PosixFileAttributeView.class);
        if (posix != null) {
            copyPosix(Files.readAttributes(old, PosixFileAttributes.class), posix);
        } else {
            copyAccessList(old, replacement);
        }
    }

    private static void copyPosix(PosixFileAttributes old, PosixFileAttributeView replacement) throws IOException {
        try {
            replacement.setGroup(old.group());
            replacement.setOwner(old.owner());
        } catch (FileSystemException ignored) {
            // Only an administrator may give a file away.
        }
        // FAT and some shares give every file the same permissions and refuse to set any.
        if (!replacement.readAttributes().permissions().equals(old.permissions())) {
            replacement.setPermissions(old.permissions());
        }
    }

    private static void copyAccessList(Path old, Path replacement) {
        AclFileAttributeView from = Files.getFileAttributeView(old, AclFileAttributeView.class);
        AclFileAttributeView to = Files.getFileAttributeView(replacement, AclFileAttributeView.class);
        try {
            if (from != null && to != null) {
                to.setAcl(from.getAcl());
            }
        } catch (IOException ignored) {
            // The volume has no access lists, or lets us change none: the folder's list applies.
        }
    }

    private static void copyExtendedAttributes(Path old, Path replacement) {
        var from = Files.getFileAttributeView(old, UserDefinedFileAttributeView.class);
        var to = Files.getFileAttributeView(replacement, UserDefinedFileAttributeView.class);
        if (from == null || to == null) {
            return;
        }
        try {
            for (String name : from.list()) {
                ByteBuffer value = ByteBuffer.allocate(from.size(name));
                from.read(name, value);
                to.write(name, value.flip());
            }
        } catch (IOException ignored) {
            // Many file systems have none.
        }
    }
}
