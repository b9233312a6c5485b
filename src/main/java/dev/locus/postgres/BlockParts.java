package dev.locus.postgres;

import dev.locus.bound.BlockCertificate;
import java.util.List;

/** The certificate of a semidefinite bound. It is a part of its own, which a release that does not know it never asks for. */
final class BlockParts {
    static final Part<BlockCertificate> CERTIFICATE =
            new Part<>("block-certificate", BlockParts::write, List.of(BlockParts::read));

    private BlockParts() {}

    private static void write(PartWriter out, BlockCertificate certificate) {
        out.float64(certificate.meanLength());
        out.list(certificate.blocks(), BlockParts::writeBlock);
    }

    private static BlockCertificate read(PartReader in) {
        return new BlockCertificate(in.float64(), in.list(BlockParts::readBlock));
    }

    private static void writeBlock(PartWriter out, BlockCertificate.Block block) {
        out.int32s(block.rows());
        out.float64(block.price());
        out.float64(block.pairUnit());
        out.float32s(block.pairs());
        out.int32s(block.triangles());
        out.float64s(block.triangleMultipliers());
    }

    private static BlockCertificate.Block readBlock(PartReader in) {
        return new BlockCertificate.Block(
                in.int32s(), in.float64(), in.float64(), in.float32s(), in.int32s(), in.float64s());
    }
}
