package org.kutta.cluster;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.SecureRandom;
import java.security.Signature;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.security.spec.ECGenParameterSpec;
import java.security.spec.PKCS8EncodedKeySpec;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.kutta.api.Diagnostic;
import org.kutta.api.InputException;

/** A cluster's folder of PEM files: the authority that its nodes trust, and the certificate and key that they show. */
final class Certificates {
    private static final String AUTHORITY = "authority.pem";
    private static final String CERTIFICATE = "node.pem";
    private static final String KEY = "node.key";
    private static final Duration LIFE = Duration.ofDays(5 * 365);

    /** They hold from a little before now, for the machines whose clocks are behind. */
    private static final Duration LEEWAY = Duration.ofDays(1);

    private static final String ECDSA_WITH_SHA256 = "2a8648ce3d040302";
    private static final String COMMON_NAME = "550403";
    private static final String BASIC_CONSTRAINTS = "551d13";
    private static final SecureRandom RANDOM = new SecureRandom();

    private Certificates() {}

    /** Makes an authority and one certificate. The authority's key is thrown away, so it can never sign another. */
    static List<Path> make(Path folder) {
        List<Path> files =
                Stream.of(AUTHORITY, CERTIFICATE, KEY).map(folder::resolve).toList();
        if (files.stream().anyMatch(Files::exists)) {
            throw new InputException(Diagnostic.error(
                    "'" + folder + "' already holds certificates.", "Delete them, or name another folder."));
        }
        try {
            KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
            generator.initialize(new ECGenParameterSpec("secp256r1"));
            KeyPair authority = generator.generateKeyPair();
            KeyPair node = generator.generateKeyPair();
            String issuer = "Kutta cluster " + UUID.randomUUID();
            Files.createDirectories(folder);
            write(files.get(0), Pem.CERTIFICATE, sign(issuer, authority.getPublic(), issuer, authority.getPrivate()));
            write(files.get(1), Pem.CERTIFICATE, sign("Kutta node", node.getPublic(), issuer, authority.getPrivate()));
            write(files.get(2), Pem.KEY, node.getPrivate().getEncoded());
            return files;
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("This Java runtime cannot sign with P-256", e);
        } catch (IOException e) {
            files.forEach(file -> file.toFile().delete());
            throw new InputException(
                    Diagnostic.error("'" + folder + "' cannot be written to.", "Name another folder."));
        }
    }

    /** Returns a certificate as RFC 5280, 4.1 lays it out. One that is its own issuer is an authority's. */
    private static byte[] sign(String subject, PublicKey key, String issuer, PrivateKey signer)
            throws GeneralSecurityException {
        Instant now = Instant.now();
        byte[] algorithm = Der.sequence(Der.identifier(ECDSA_WITH_SHA256));
        byte[] constraints = subject.equals(issuer) ? Der.sequence(Der.yes()) : Der.sequence();
        byte[] body = Der.sequence(
                Der.tagged(0, Der.integer(BigInteger.TWO)), // version 3
                Der.integer(new BigInteger(127, RANDOM).add(BigInteger.ONE)),
                algorithm,
                name(issuer),
                Der.sequence(Der.time(now.minus(LEEWAY)), Der.time(now.plus(LIFE))),
                name(subject),
                key.getEncoded(),
                Der.tagged(
                        3,
                        Der.sequence(
                                Der.sequence(Der.identifier(BASIC_CONSTRAINTS), Der.yes(), Der.octets(constraints)))));
        Signature signature = Signature.getInstance("SHA256withECDSA");
        signature.initSign(signer);
        signature.update(body);
        return Der.sequence(body, algorithm, Der.bits(signature.sign()));
    }

    private static byte[] name(String common) {
        return Der.sequence(Der.set(Der.sequence(Der.identifier(COMMON_NAME), Der.text(common))));
    }

    /** Writes a file that only its owner can read, from its first byte on. */
    private static void write(Path file, String label, byte[] content) throws IOException {
        if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.createFile(file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
        }
        Files.writeString(file, Pem.text(label, content));
    }

    /** Returns a context that shows the folder's certificate, and trusts its authority and no other. */
    static SSLContext load(Path folder) {
        for (String name : List.of(AUTHORITY, CERTIFICATE, KEY)) {
            if (!Files.isRegularFile(folder.resolve(name))) {
                throw new InputException(Diagnostic.error(
                        "There is no " + name + " in '" + folder + "'.",
                        "Run 'kutta certificates' once, and copy its folder to each machine."));
            }
        }
        try {
            Certificate[] chain = read(folder.resolve(CERTIFICATE));
            ((X509Certificate) chain[0]).checkValidity();
            char[] noPassword = {};
            KeyStore own = emptyStore();
            own.setKeyEntry("node", key(folder.resolve(KEY), chain[0]), noPassword, chain);
            KeyManagerFactory keys = KeyManagerFactory.getInstance("SunX509");
            keys.init(own, noPassword);
            KeyStore trusted = emptyStore();
            for (Certificate authority : read(folder.resolve(AUTHORITY))) {
                trusted.setCertificateEntry("authority " + trusted.size(), authority);
            }
            TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
            trust.init(trusted);
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(keys.getKeyManagers(), trust.getTrustManagers(), RANDOM);
            return context;
        } catch (IOException | GeneralSecurityException | IllegalArgumentException e) {
            throw new InputException(Diagnostic.error(
                    "The certificates in '" + folder + "' cannot be used (" + e.getMessage() + ").",
                    "Make new ones with 'kutta certificates', and copy them to each machine."));
        }
    }

    /** It stays in memory, so the slow key derivation of PKCS #12 would protect nothing. */
    private static KeyStore emptyStore() throws IOException, GeneralSecurityException {
        KeyStore store = KeyStore.getInstance("JKS");
        store.load(null, null);
        return store;
    }

    private static Certificate[] read(Path file) throws IOException, GeneralSecurityException {
        List<Certificate> all = new ArrayList<>();
        for (byte[] content : Pem.read(file, Pem.CERTIFICATE)) {
            all.add(CertificateFactory.getInstance("X.509").generateCertificate(new ByteArrayInputStream(content)));
        }
        return all.toArray(new Certificate[0]);
    }

    private static PrivateKey key(Path file, Certificate certificate) throws IOException, GeneralSecurityException {
        byte[] content = Pem.read(file, Pem.KEY).get(0);
        return KeyFactory.getInstance(certificate.getPublicKey().getAlgorithm())
                .generatePrivate(new PKCS8EncodedKeySpec(content));
    }
}
