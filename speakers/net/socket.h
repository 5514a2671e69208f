// File descriptors, and TCP sockets made inside a network namespace. Failures throw
// std::system_error.
#pragma once

#include <utility>

#include "speakers/wire/prefix.h"

namespace pathproof {

class Descriptor {
 public:
  Descriptor() = default;
  explicit Descriptor(int fd) : fd_(fd) {}
  Descriptor(Descriptor&& other) noexcept : fd_(other.release()) {}
  Descriptor& operator=(Descriptor&& other) noexcept {
    std::swap(fd_, other.fd_);
    return *this;
  }
  ~Descriptor();

  [[nodiscard]] int get() const { return fd_; }
  int release() { return std::exchange(fd_, -1); }
  explicit operator bool() const { return fd_ >= 0; }

 private:
  int fd_ = -1;
};

// Returns `result`, or throws errno with `what` if it is negative.
int checked(int result, const std::string& what);

// Two connected local stream sockets.
std::pair<Descriptor, Descriptor> socket_pair();

// `netns` is a path such as /proc/PID/ns/net; empty means the caller's own namespace. A socket
// stays in the namespace where it was made.
Descriptor socket_in(const std::string& netns, int domain, int type, int protocol = 0);

Descriptor bound_socket(const std::string& netns, const Endpoint& local);
Descriptor listening_socket(const std::string& netns, const Endpoint& local);

// Starts to connect. Once the socket is writable, `connected` tells whether it worked.
Descriptor connecting_socket(const std::string& netns, const Address& local,
                             const Endpoint& remote);
bool connected(int fd);

// Empty if no connection is waiting.
Descriptor accept_connection(int listener);

Endpoint local_endpoint(int fd);
Endpoint remote_endpoint(int fd);

}  // namespace pathproof
