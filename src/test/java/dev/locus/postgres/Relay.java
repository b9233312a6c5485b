package dev.locus.postgres;

import static dev.locus.web.Client.eventually;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Passes bytes to and from a port on loopback. While frozen it keeps every connection open, as a stopped process does. */
final class Relay implements AutoCloseable {
    private final ServerSocket listener;
    private final Set<Socket> clients = ConcurrentHashMap.newKeySet();
    private volatile boolean frozen;
    private volatile boolean refusing;

    Relay(int target) throws IOException {
        listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
        inBackground(() -> {
            while (!listener.isClosed()) {
                Socket client = listener.accept();
                if (refusing) {
                    client.close();
                    continue;
                }
                clients.add(client);
                var server = new Socket(InetAddress.getLoopbackAddress(), target);
                inBackground(() -> copy(client, server));
                inBackground(() -> copy(server, client));
            }
        });
    }

    int port() {
        return listener.getLocalPort();
    }

    void setFrozen(boolean frozen) {
        this.frozen = frozen;
    }

    /** Breaks every connection, and while refusing every new one too. */
    void cut(boolean thenRefuse) throws IOException {
        refusing = thenRefuse;
        for (Socket client : Set.copyOf(clients)) {
            clients.remove(client);
            client.close();
        }
    }

    @Override
    public void close() throws IOException {
        listener.close();
    }

    private void copy(Socket from, Socket to) throws IOException {
        try (from;
                to) {
            to.setTcpNoDelay(true);
            var buffer = new byte[1 << 16];
            for (int count = from.getInputStream().read(buffer);
                    count > 0;
                    count = from.getInputStream().read(buffer)) {
                if (frozen) {
                    eventually(() -> !frozen);
                }
                to.getOutputStream().write(buffer, 0, count);
            }
        }
    }

    private interface Chore {
        void run() throws IOException;
    }

    private static void inBackground(Chore chore) {
        var thread = new Thread(() -> {
            try {
                chore.run();
            } catch (IOException closed) {
                // One side hung up, which ends the chore.
            }
        });
        thread.setDaemon(true);
        thread.start();
    }
}
