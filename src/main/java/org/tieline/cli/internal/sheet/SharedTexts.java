package org.tieline.cli.internal.sheet;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.io.InputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Counts a workbook's shared texts, and finds the highest that a cell names. For one that is missing the library makes
 * up empty texts, up to that number, which would be a silent misread or the end of the memory.
 */
final class SharedTexts {
    private final XMLInputFactory factory = new InputFactoryImpl();
    private long count;
    private long highest = -1;

    SharedTexts() {
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    }

    void scan(InputStream part) throws IOException {
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(part);
            boolean shared = false;
            while (xml.hasNext()) {
                if (xml.next() != XMLStreamReader.START_ELEMENT) {
                    continue;
                }
                switch (xml.getLocalName()) {
                    case "si" -> count++;
                    case "c" -> shared = "s".equals(xml.getAttributeValue(null, "t"));
                    case "v" -> {
                        String index = shared ? xml.getElementText() : "";
                        highest = index.isEmpty() ? highest : Math.max(highest, Long.parseLong(index));
                    }
                    default -> {}
                }
            }
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
    }

    void requireComplete() throws IOException {
        if (highest >= count) {
            throw new IOException("there is no shared text " + highest);
        }
    }
}
