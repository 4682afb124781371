package org.inkfield.ui.shell;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.inkfield.ui.controls.Jobs;
import org.inkfield.ui.settings.PrivateFiles;
import org.jspecify.annotations.Nullable;

/**
 * The way from a second start to the window that is already open: a Unix-domain socket in the user's private state
 * folder. A lock file decides who listens, so a socket that a crash left behind is never in the way.
 */
public final class RunningWindow implements AutoCloseable {
    private static final int VERSION = 1;
    private static final int MOST_BYTES = 1 << 20;
    private static final long PATIENCE_MILLIS = 4000;
    private static final long RETRY_MILLIS = 50;

    private final Path socket;
    private final Path lockFile;
    private @Nullable FileChannel lock;
    private @Nullable ServerSocketChannel server;

    /** Each display has a window of its own, or a file would open on a screen that the user is not looking at. */
    public RunningWindow(Path stateFolder, String display) {
        String name = "window-" + Integer.toHexString(display.hashCode());
        socket = stateFolder.resolve(name);
        lockFile = stateFolder.resolve(name + ".lock");
    }

    /**
     * Hands the files to the running window and returns true. Otherwise this process is to open a window, and where it
     * can it becomes the running one, whose consumer gets the files of later starts on another thread.
     */
    public boolean handOver(List<Path> files, Consumer<List<Path>> later) {
        long deadline = System.currentTimeMillis() + PATIENCE_MILLIS;
        try {
            PrivateFiles.folder(socket.resolveSibling(""));
            // The other process may be starting or ending, and hold the lock without listening.
            while (!listen(later) && System.currentTimeMillis() < deadline) {
                if (send(files)) {
                    return true;
                }
                Thread.sleep(RETRY_MILLIS);
            }
        } catch (IOException | UnsupportedOperationException noSocketHere) {
            close();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return false;
    }

    @Override
    public void close() {
        try (FileChannel held = lock;
                ServerSocketChannel listening = server) {
            if (held != null && listening != null) {
                Files.deleteIfExists(socket);
            }
        } catch (IOException replacedByTheNextStart) {
            server = null;
        }
    }

    private boolean listen(Consumer<List<Path>> later) throws IOException {
        FileChannel file = FileChannel.open(lockFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (!PrivateFiles.tryLock(file)) {
            file.close();
            return false;
        }
        lock = file;
        Files.deleteIfExists(socket);
        ServerSocketChannel listening = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
        server = listening;
        listening.bind(UnixDomainSocketAddress.of(socket));
        Runnable serve = () -> {
            while (listening.isOpen()) {
                receive(listening).ifPresent(later);
            }
        };
        Jobs.daemons("Inkfield second starts").newThread(serve).start();
        return true;
    }

    private static Optional<List<Path>> receive(ServerSocketChannel listening) {
        try (SocketChannel caller = listening.accept()) {
            byte[] message = Channels.newInputStream(caller).readNBytes(MOST_BYTES);
            var in = new DataInputStream(new ByteArrayInputStream(message));
            if (in.readInt() != VERSION) {
                return Optional.empty();
            }
            List<Path> files = new ArrayList<>();
            while (in.available() > 0) {
                files.add(Path.of(in.readUTF()));
            }
            caller.write(ByteBuffer.allocate(1));
            return Optional.of(files);
        } catch (IOException | InvalidPathException brokenOff) {
            return Optional.empty();
        }
    }

    private boolean send(List<Path> files) {
        try (SocketChannel window = SocketChannel.open(UnixDomainSocketAddress.of(socket));
                Selector answers = Selector.open()) {
            var out = new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(window)));
            out.writeInt(VERSION);
            for (Path file : files) {
                out.writeUTF(file.toAbsolutePath().toString());
            }
            out.flush();
            window.shutdownOutput().configureBlocking(false).register(answers, SelectionKey.OP_READ);
            return answers.select(PATIENCE_MILLIS) > 0 && window.read(ByteBuffer.allocate(1)) == 1;
        } catch (IOException notListening) {
            return false;
        }
    }
}
