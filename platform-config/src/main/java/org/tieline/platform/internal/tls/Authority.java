package org.tieline.platform.internal.tls;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.PrivateKey;
import java.security.SecureRandom;
import java.security.cert.X509Certificate;
import java.security.spec.ECGenParameterSpec;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import org.bouncycastle.asn1.DERUTF8String;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x500.X500NameBuilder;
import org.bouncycastle.asn1.x500.style.BCStyle;
import org.bouncycastle.asn1.x509.BasicConstraints;
import org.bouncycastle.asn1.x509.ExtendedKeyUsage;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.KeyPurposeId;
import org.bouncycastle.asn1.x509.KeyUsage;
import org.bouncycastle.cert.X509v3CertificateBuilder;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;
import org.tieline.platform.internal.tls.KeyFiles.Identity;

/** Issues the keys of one network into a folder. */
public final class Authority {
    private static final Duration AUTHORITY_LIFE = Duration.ofDays(36_500);
    private static final Duration CLOCK_SKEW = Duration.ofDays(1);
    private static final SecureRandom RANDOM = new SecureRandom();

    /** A key file, and whether it was made just now or was there already. */
    public record Issued(Path file, boolean made) {}

    private Authority() {}

    /**
     * Makes whichever of the authority's, the master's and the sites' files the folder lacks. It changes no file.
     *
     * @throws IOException with a message fit for a user
     */
    public static List<Issued> issue(Path folder, List<String> sites, Duration life) throws IOException {
        try {
            Files.createDirectories(folder);
            Path file = KeyFiles.authority(folder);
            boolean fresh = !Files.exists(file, LinkOption.NOFOLLOW_LINKS);
            if (fresh) {
                refuseOrphans(folder);
                KeyFiles.create(file, found());
            }
            Identity authority = KeyFiles.read(file);
            List<Issued> issued = new ArrayList<>(List.of(new Issued(file, fresh)));
            issued.add(certify(authority, KeyFiles.master(folder), "master", KeyPurposeId.id_kp_serverAuth, life));
            for (String site : sites) {
                issued.add(certify(authority, KeyFiles.site(folder, site), site, KeyPurposeId.id_kp_clientAuth, life));
            }
            return issued;
        } catch (FileSystemException e) {
            throw new IOException("cannot make " + e.getFile() + "; choose a folder that you may write to", e);
        } catch (GeneralSecurityException | OperatorCreationException e) {
            throw new IllegalStateException("this Java cannot make P-256 certificates", e);
        }
    }

    /** A second authority in one folder would issue keys that the first one's holders refuse. */
    private static void refuseOrphans(Path folder) throws IOException {
        try (DirectoryStream<Path> keys = Files.newDirectoryStream(folder, "{master,site-*}.pem")) {
            if (keys.iterator().hasNext()) {
                throw new IOException(
                        folder + " has keys but not their authority.pem; put it back, or use a new folder");
            }
        }
    }

    private static Identity found() throws GeneralSecurityException, IOException, OperatorCreationException {
        KeyPair pair = pair();
        X500Name name = name("Tieline authority " + Long.toHexString(RANDOM.nextLong()));
        X509v3CertificateBuilder draft = draft(name, name, pair, AUTHORITY_LIFE)
                .addExtension(Extension.basicConstraints, true, new BasicConstraints(0))
                .addExtension(Extension.keyUsage, true, new KeyUsage(KeyUsage.keyCertSign));
        X509Certificate certificate = sign(draft, pair.getPrivate());
        return new Identity(pair.getPrivate(), certificate, certificate);
    }

    private static Issued certify(Identity authority, Path file, String id, KeyPurposeId purpose, Duration life)
            throws GeneralSecurityException, IOException, OperatorCreationException {
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            return new Issued(file, false);
        }
        KeyPair pair = pair();
        X500Name issuer =
                X500Name.getInstance(authority.own().getSubjectX500Principal().getEncoded());
        X509v3CertificateBuilder draft = draft(issuer, name(KeyFiles.escape(id)), pair, life)
                .addExtension(Extension.basicConstraints, true, new BasicConstraints(false))
                .addExtension(Extension.keyUsage, true, new KeyUsage(KeyUsage.digitalSignature))
                .addExtension(Extension.extendedKeyUsage, true, new ExtendedKeyUsage(purpose));
        KeyFiles.create(file, new Identity(pair.getPrivate(), sign(draft, authority.key()), authority.own()));
        return new Issued(file, true);
    }

    private static KeyPair pair() throws GeneralSecurityException {
        KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
        generator.initialize(new ECGenParameterSpec("secp256r1"), RANDOM);
        return generator.generateKeyPair();
    }

    private static X500Name name(String common) {
        return new X500NameBuilder()
                .addRDN(BCStyle.CN, new DERUTF8String(common))
                .build();
    }

    private static X509v3CertificateBuilder draft(X500Name issuer, X500Name subject, KeyPair pair, Duration life) {
        Instant now = Instant.now();
        return new JcaX509v3CertificateBuilder(
                issuer,
                new BigInteger(127, RANDOM).add(BigInteger.ONE),
                Date.from(now.minus(CLOCK_SKEW)),
                Date.from(now.plus(life)),
                subject,
                pair.getPublic());
    }

    private static X509Certificate sign(X509v3CertificateBuilder draft, PrivateKey key)
            throws GeneralSecurityException, IOException, OperatorCreationException {
        return KeyFiles.certificate(draft.build(new JcaContentSignerBuilder("SHA256withECDSA").build(key))
                .getEncoded());
    }
}
