/* Preloaded into a process and its children. It notes each attempt to reach an internet address,
   and fails it before the kernel is asked. A Python audit hook would miss DuckDB's own code. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <netdb.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/socket.h>

static void note(const char *event, const char *detail) {
    FILE *log = fopen(getenv("GUARD_LOG"), "a");
    if (!log) abort();
    fprintf(log, "%s %s\n", event, detail ? detail : "");
    fclose(log);
}

static int is_refused(const char *call, const struct sockaddr *to) {
    if (!to || (to->sa_family != AF_INET && to->sa_family != AF_INET6)) return 0;
    note("attempt", call);
    errno = EACCES;
    return 1;
}

__attribute__((constructor)) static void start(int count, char **arguments) {
    for (int i = 0; i < count; i++) note("guarding", arguments[i]);
}

int getaddrinfo(const char *host, const char *port, const struct addrinfo *hints,
                struct addrinfo **found) {
    note("attempt getaddrinfo", host);
    return EAI_FAIL;
}

int connect(int socket, __CONST_SOCKADDR_ARG to, socklen_t size) {
    int (*real)(int, __CONST_SOCKADDR_ARG, socklen_t) = dlsym(RTLD_NEXT, "connect");
    return is_refused("connect", to.__sockaddr__) ? -1 : real(socket, to, size);
}

ssize_t sendto(int socket, const void *data, size_t length, int flags, __CONST_SOCKADDR_ARG to,
               socklen_t size) {
    ssize_t (*real)(int, const void *, size_t, int, __CONST_SOCKADDR_ARG, socklen_t) =
        dlsym(RTLD_NEXT, "sendto");
    return is_refused("sendto", to.__sockaddr__) ? -1 : real(socket, data, length, flags, to, size);
}
