#include "speakers/crypto/pem.h"

#include <openssl/pem.h>

#include "speakers/crypto/openssl.h"

namespace pathproof {
namespace {

using AnyKey = std::unique_ptr<EVP_PKEY, openssl::Deleter<EVP_PKEY_free>>;

// OpenSSL would otherwise ask at the terminal.
int no_password(char* /*into*/, int /*size*/, int /*writing*/, void* /*data*/) {
  return -1;
}

template <class Object>
Object* read_pem(Object* (*read)(BIO*, Object**, pem_password_cb*, void*), std::string_view text) {
  const std::unique_ptr<BIO, openssl::Deleter<BIO_free>> input(
      BIO_new_mem_buf(text.data(), static_cast<int>(text.size())));
  return input ? read(input.get(), nullptr, no_password, nullptr) : nullptr;
}

const EC_KEY* p256_key(const EVP_PKEY* key, const char* missing) {
  if (key == nullptr) {
    throw std::invalid_argument(missing);
  }
  const EC_KEY* ec = EVP_PKEY_get0_EC_KEY(key);
  if (ec == nullptr || EC_GROUP_cmp(EC_KEY_get0_group(ec), openssl::p256(), nullptr) != 0) {
    throw std::invalid_argument("its key is not on the curve P-256 (RFC 8608 §3)");
  }
  return ec;
}

}  // namespace

PrivateKey private_key_from_pem(std::string_view text) {
  const AnyKey key(read_pem(PEM_read_bio_PrivateKey, text));
  const EC_KEY* ec = p256_key(key.get(), "it holds no unencrypted private key in PEM");
  return PrivateKey::from_scalar(openssl::to_scalar(EC_KEY_get0_private_key(ec)));
}

RouterKey router_key_from_pem(std::string_view text, Asn as) {
  const AnyKey bare(read_pem(PEM_read_bio_PUBKEY, text));
  const std::unique_ptr<X509, openssl::Deleter<X509_free>> certificate(
      read_pem(PEM_read_bio_X509, text));
  const EC_KEY* ec =
      p256_key(!bare && certificate ? X509_get0_pubkey(certificate.get()) : bare.get(),
               "it holds no public key or certificate in PEM");
  return openssl::router_key(EC_KEY_get0_public_key(ec), as);
}

}  // namespace pathproof
