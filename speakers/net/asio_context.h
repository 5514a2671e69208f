// For the two source files that use Boost.
#pragma once

#include <boost/asio/io_context.hpp>

#include "speakers/net/event_loop.h"

struct pathproof::EventLoop::State {
  boost::asio::io_context context{1};
};
