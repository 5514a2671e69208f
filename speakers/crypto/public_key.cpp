#include "speakers/crypto/public_key.h"

#include <openssl/err.h>

#include <atomic>
#include <mutex>

#include "speakers/crypto/openssl.h"

namespace pathproof {
namespace {

using openssl::require;

// A table costs about as much as 400 plain verifications, and 150 KB. A key that has done this
// many is likely to repay one.
constexpr unsigned busy_after = 100;
constexpr int max_tables = 1024;

// Tables are earned: with many keys that are each used rarely, their cost must stay a small share
// of the work. A table is paid for by plain verifications, but the first few are free.
class TableBudget {
 public:
  void earn() { credit_.fetch_add(1, std::memory_order_relaxed); }

  bool spend() {
    if (credit_.load(std::memory_order_relaxed) < price || tables_.load() >= max_tables) {
      return false;
    }
    credit_ -= price;
    return true;
  }

  // A verification by table saves more than half of a plain one.
  void refund(long count) { credit_.fetch_add(rebate * count, std::memory_order_relaxed); }
  void count_tables(int change) { tables_ += change; }

 private:
  static constexpr long price = 8000;
  static constexpr long rebate = 10;
  static constexpr long free_tables = 32;

  std::atomic<long> credit_ = price * free_tables;
  std::atomic<int> tables_ = 0;
};

TableBudget& budget() {
  static TableBudget shared;
  return shared;
}

bool in_scalar_range(const BIGNUM* value) {
  return BN_is_zero(value) == 0 && BN_is_negative(value) == 0 &&
         BN_ucmp(value, openssl::order()) < 0;
}

struct TabledCheck {
  SignatureCheck* check;
  const EC_GROUP* multiples;
  openssl::Signature signature;
  openssl::Number s_inverse;  // In Montgomery form.
};

// Montgomery's trick: one inversion and three multiplications each, for all of the s values.
void invert_all(std::vector<TabledCheck>& batch) {
  std::vector<openssl::Number> factors;
  openssl::Number product = openssl::number();
  require(BN_one(product.get()) == 1);
  for (TabledCheck& each : batch) {
    each.s_inverse = openssl::to_montgomery(product.get());
    factors.push_back(openssl::to_montgomery(ECDSA_SIG_get0_s(each.signature.get())));
    openssl::montgomery_multiply(product.get(), product.get(), factors.back().get());
  }

  openssl::invert(product.get());
  const openssl::Number inverse = openssl::to_montgomery(product.get());
  for (std::size_t i = batch.size(); i-- > 0;) {
    BIGNUM* before = batch[i].s_inverse.get();
    openssl::montgomery_multiply(before, before, inverse.get());
    openssl::montgomery_multiply(inverse.get(), inverse.get(), factors[i].get());
  }
}

// Whether x = X/Z² is exactly `r`, found without dividing.
bool has_x(const EC_POINT* point, const BIGNUM* r) {
  BN_CTX* context = openssl::scratch();
  const BIGNUM* prime = EC_GROUP_get0_field(openssl::p256());
  const openssl::Number x = openssl::number();
  const openssl::Number z = openssl::number();
  require(EC_POINT_get_Jprojective_coordinates_GFp(openssl::p256(), point, x.get(), nullptr,
                                                   z.get(), context) == 1 &&
          BN_mod_sqr(z.get(), z.get(), prime, context) == 1 &&
          BN_mod_mul(z.get(), z.get(), r, prime, context) == 1);
  return BN_cmp(x.get(), z.get()) == 0;
}

// ECDSA: the x of (e/s)G + (r/s)Q equals r. Both products use a table, since Q is the generator
// of `multiples`.
bool verify_by_table(const TabledCheck& each) {
  BN_CTX* context = openssl::scratch();
  const EC_GROUP* curve = openssl::p256();
  const BIGNUM* r = ECDSA_SIG_get0_r(each.signature.get());

  const openssl::Number u1 = openssl::number(each.check->digest);
  const openssl::Number u2 = openssl::number();
  require(BN_nnmod(u1.get(), u1.get(), openssl::order(), context) == 1);
  openssl::montgomery_multiply(u1.get(), u1.get(), each.s_inverse.get());
  openssl::montgomery_multiply(u2.get(), r, each.s_inverse.get());

  const openssl::Point sum(EC_POINT_new(curve));
  const openssl::Point addend(EC_POINT_new(curve));
  require(sum && addend &&
          EC_POINT_mul(curve, sum.get(), u1.get(), nullptr, nullptr, context) == 1 &&
          EC_POINT_mul(each.multiples, addend.get(), u2.get(), nullptr, nullptr, context) == 1 &&
          EC_POINT_add(curve, sum.get(), sum.get(), addend.get(), context) == 1);
  if (EC_POINT_is_at_infinity(curve, sum.get()) == 1) {
    return false;
  }
  if (has_x(sum.get(), r)) {
    return true;
  }

  // An x above the order counts too, once reduced.
  BIGNUM* x = u1.get();
  require(EC_POINT_get_affine_coordinates(curve, sum.get(), x, nullptr, context) == 1 &&
          BN_nnmod(x, x, openssl::order(), context) == 1);
  return BN_cmp(x, r) == 0;
}

}  // namespace

class PublicKey::State {
 public:
  explicit State(ByteView spki) : spki_(spki.begin(), spki.end()) {}
  State(const State&) = delete;
  State& operator=(const State&) = delete;
  ~State() { budget().count_tables(multiples_ ? -1 : 0); }

  EC_KEY* key() {
    std::call_once(parsed_, [this] { parse(); });
    return key_.get();
  }

  // Counts a use, and gives the table if the key has earned one.
  const EC_GROUP* table_for_use() {
    const EC_GROUP* table = ready_.load(std::memory_order_acquire);
    if (table == nullptr && ++uses_ % busy_after == 0 && !building_ && budget().spend()) {
      build_table();
    }
    return table;
  }

  void build_table() {
    if (key() == nullptr || building_.exchange(true)) {
      return;
    }
    multiples_.reset(EC_GROUP_dup(openssl::p256()));
    require(multiples_ &&
            EC_GROUP_set_generator(multiples_.get(), EC_KEY_get0_public_key(key()),
                                   openssl::order(), BN_value_one()) == 1 &&
            EC_GROUP_precompute_mult(multiples_.get(), openssl::scratch()) == 1);
    budget().count_tables(1);
    ready_.store(multiples_.get(), std::memory_order_release);
  }

 private:
  void parse() {
    const auto& header = openssl::spki_header;
    if (spki_.size() != header.size() + openssl::point_size ||
        !std::equal(header.begin(), header.end(), spki_.begin()) ||
        spki_[header.size()] != POINT_CONVERSION_UNCOMPRESSED) {
      return;
    }

    key_ = openssl::new_key();
    if (EC_KEY_oct2key(key_.get(), &spki_[header.size()], openssl::point_size,
                       openssl::scratch()) != 1) {
      ERR_clear_error();
      key_.reset();
    }
  }

  Bytes spki_;
  std::once_flag parsed_;
  openssl::Key key_;

  std::atomic<unsigned> uses_ = 0;
  std::atomic<bool> building_ = false;
  openssl::Group multiples_;
  std::atomic<const EC_GROUP*> ready_ = nullptr;
};

PublicKey::PublicKey(ByteView spki) : state_(std::make_shared<State>(spki)) {}

bool PublicKey::usable() const {
  return state_->key() != nullptr;
}

bool PublicKey::verify(const Digest& digest, ByteView signature) const {
  const bool valid =
      usable() && ECDSA_verify(0, digest.data(), static_cast<int>(digest.size()), signature.data(),
                               static_cast<int>(signature.size()), state_->key()) == 1;
  if (!valid) {
    ERR_clear_error();
  }
  return valid;
}

void PublicKey::precompute() const {
  state_->build_table();
}

void verify_each(std::span<SignatureCheck> checks) {
  std::vector<TabledCheck> batch;
  for (SignatureCheck& check : checks) {
    const EC_GROUP* multiples = check.key->state_->table_for_use();
    if (multiples == nullptr) {
      check.valid = check.key->verify(check.digest, check.signature);
      budget().earn();
      continue;
    }

    check.valid = false;
    openssl::Signature signature = openssl::from_der(check.signature);
    if (signature && in_scalar_range(ECDSA_SIG_get0_r(signature.get())) &&
        in_scalar_range(ECDSA_SIG_get0_s(signature.get()))) {
      batch.push_back({&check, multiples, std::move(signature), nullptr});
    }
  }

  if (!batch.empty()) {
    invert_all(batch);
    budget().refund(std::ssize(batch));  // Once, as all threads share the budget.
  }
  for (const TabledCheck& each : batch) {
    each.check->valid = verify_by_table(each);
  }
}

}  // namespace pathproof
