#include "speakers/net/socket.h"

#include <fcntl.h>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <sched.h>
#include <sys/socket.h>
#include <unistd.h>

#include <cstring>
#include <system_error>

namespace pathproof {
namespace {

class SocketAddress {
 public:
  SocketAddress() = default;
  explicit SocketAddress(const Endpoint& endpoint) {
    const ByteView octets = endpoint.address.view();
    if (endpoint.address.family == Family::ipv4) {
      sockaddr_in ipv4{.sin_family = AF_INET, .sin_port = htons(endpoint.port)};
      std::memcpy(&ipv4.sin_addr, octets.data(), octets.size());
      std::memcpy(&storage_, &ipv4, sizeof ipv4);
    } else {
      storage_ = {.sin6_family = AF_INET6, .sin6_port = htons(endpoint.port)};
      std::memcpy(&storage_.sin6_addr, octets.data(), octets.size());
    }
  }

  sockaddr* get() { return reinterpret_cast<sockaddr*>(&storage_); }
  static constexpr socklen_t size = sizeof(sockaddr_in6);

  [[nodiscard]] Endpoint endpoint() const {
    Endpoint result{{Family::ipv6}, ntohs(storage_.sin6_port)};
    if (storage_.sin6_family == AF_INET6) {
      std::memcpy(result.address.octets.data(), &storage_.sin6_addr, sizeof storage_.sin6_addr);
    } else {
      sockaddr_in ipv4{};
      std::memcpy(&ipv4, &storage_, sizeof ipv4);
      result.address = ipv4_address(ntohl(ipv4.sin_addr.s_addr));
    }
    return result;
  }

 private:
  sockaddr_in6 storage_{};
};

void enable(int fd, int level, int option) {
  const int on = 1;
  checked(setsockopt(fd, level, option, &on, sizeof on), "setsockopt");
}

Descriptor tcp_socket(const std::string& netns, Family family) {
  Descriptor socket =
      socket_in(netns, family == Family::ipv4 ? AF_INET : AF_INET6, SOCK_STREAM | SOCK_NONBLOCK);
  enable(socket.get(), IPPROTO_TCP, TCP_NODELAY);
  return socket;
}

void bind_to(const Descriptor& socket, const Endpoint& local) {
  checked(bind(socket.get(), SocketAddress(local).get(), SocketAddress::size),
          fmt::format("cannot bind to {}", local));
}

Endpoint endpoint_by(int (*query)(int, sockaddr*, socklen_t*), int fd) {
  SocketAddress address;
  socklen_t size = SocketAddress::size;
  return query(fd, address.get(), &size) == 0 ? address.endpoint() : Endpoint{};
}

}  // namespace

Descriptor::~Descriptor() {
  if (fd_ >= 0) {
    close(fd_);
  }
}

int checked(int result, const std::string& what) {
  if (result < 0) {
    throw std::system_error(errno, std::generic_category(), what);
  }
  return result;
}

std::pair<Descriptor, Descriptor> socket_pair() {
  std::array<int, 2> ends{};
  checked(socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()), "socketpair");
  return {Descriptor(ends[0]), Descriptor(ends[1])};
}

Descriptor socket_in(const std::string& netns, int domain, int type, int protocol) {
  if (netns.empty()) {
    return Descriptor(checked(socket(domain, type | SOCK_CLOEXEC, protocol), "socket"));
  }

  const Descriptor home(checked(open("/proc/thread-self/ns/net", O_RDONLY | O_CLOEXEC), "netns"));
  const Descriptor away(checked(open(netns.c_str(), O_RDONLY | O_CLOEXEC), netns));
  checked(setns(away.get(), CLONE_NEWNET), "cannot enter " + netns);
  Descriptor made(socket(domain, type | SOCK_CLOEXEC, protocol));
  checked(setns(home.get(), CLONE_NEWNET), "cannot leave " + netns);
  checked(made.get(), "socket");
  return made;
}

Descriptor bound_socket(const std::string& netns, const Endpoint& local) {
  Descriptor socket = tcp_socket(netns, local.address.family);
  if (local.port != 0) {
    enable(socket.get(), SOL_SOCKET, SO_REUSEADDR);
  }
  bind_to(socket, local);
  return socket;
}

Descriptor listening_socket(const std::string& netns, const Endpoint& local) {
  Descriptor socket = bound_socket(netns, local);
  checked(listen(socket.get(), SOMAXCONN), fmt::format("cannot listen on {}", local));
  return socket;
}

Descriptor connecting_socket(const std::string& netns, const Address& local,
                             const Endpoint& remote) {
  Descriptor socket = tcp_socket(netns, local.family);
  // Together these keep the port that this socket gets from blocking a later listener.
  enable(socket.get(), SOL_SOCKET, SO_REUSEADDR);
  enable(socket.get(), IPPROTO_IP, IP_BIND_ADDRESS_NO_PORT);
  bind_to(socket, {local, 0});

  // A refusal, whether now or later, shows in `connected`.
  std::ignore = connect(socket.get(), SocketAddress(remote).get(), SocketAddress::size);
  return socket;
}

bool connected(int fd) {
  // A socket can connect to itself, where nobody listens on the port that it was given.
  const Endpoint remote = remote_endpoint(fd);
  return remote.port != 0 && remote != local_endpoint(fd);
}

Descriptor accept_connection(int listener) {
  Descriptor socket(accept4(listener, nullptr, nullptr, SOCK_NONBLOCK | SOCK_CLOEXEC));
  if (!socket && (errno == EMFILE || errno == ENFILE)) {
    checked(-1, "accept");
  }
  return socket;
}

Endpoint local_endpoint(int fd) {
  return endpoint_by(getsockname, fd);
}
Endpoint remote_endpoint(int fd) {
  return endpoint_by(getpeername, fd);
}

}  // namespace pathproof
